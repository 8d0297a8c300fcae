module.exports = require("./dist/gatsby-hooks.js")

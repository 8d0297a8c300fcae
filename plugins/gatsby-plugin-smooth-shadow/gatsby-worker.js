module.exports = require("./dist/gatsby-jobs.js")

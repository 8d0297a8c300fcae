exports.onPreRenderHTML = require("./dist/gatsby-ssr.js").onPreRenderHTML

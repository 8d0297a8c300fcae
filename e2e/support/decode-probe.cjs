// Preloaded into every process of a Gatsby run. Logs each decode of a source image to 200px, and
// whose it is: the plugin's analysis is lenient, and Gatsby's placeholder step is not.
const { appendFileSync } = require("node:fs")
const Module = require("node:module")

const load = Module._load
Module._load = function (request, ...rest) {
  const loaded = load.call(this, request, ...rest)
  if (request === "sharp" && loaded.prototype && !loaded.probed) {
    loaded.probed = true
    const { resize } = loaded.prototype
    loaded.prototype.resize = function (...args) {
      if (args[0] === 200 && args[2]?.fit === "inside") {
        const owner = this.options.input.failOn === "none" ? "plugin" : "gatsby"
        appendFileSync(process.env.DECODE_LOG, `${owner}\n`)
      }
      return resize.apply(this, args)
    }
  }
  return loaded
}

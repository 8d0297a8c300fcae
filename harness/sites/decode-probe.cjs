// Preloaded into every process of a Gatsby run. Logs each decode of a source image to 200px, and
// whose it is: the plugin's analysis is lenient, and Gatsby's placeholder step is not.
const { appendFileSync } = require("node:fs")
const Module = require("node:module")

const load = Module._load
Module._load = function (request, ...rest) {
  const loaded = load.call(this, request, ...rest)
  if (request === "sharp" && loaded.prototype && !loaded.probed) {
    loaded.probed = true
    const { toBuffer } = loaded.prototype
    loaded.prototype.toBuffer = async function (...args) {
      const result = await toBuffer.apply(this, args)
      const { width, height, canvas, input } = this.options
      if (width === 200 && height === 200 && canvas === "max") {
        appendFileSync(process.env.DECODE_LOG, input.failOn === "none" ? "plugin\n" : "gatsby\n")
      }
      return result
    }
  }
  return loaded
}

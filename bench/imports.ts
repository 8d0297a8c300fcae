import { gzipSync } from "node:zlib"
import { bundle, importOnly } from "../harness/browser/bundle"
import { Site } from "../harness/sites/site"
import { countScriptBytes } from "./paired-builds"
import { startTable } from "./report"

const NAMES = ["getShadowStyle", "presets", "analyzePixels", "toBoxShadow", "smoothShadow"]

const PAGE = "export default function Page() { return null }"

/** Builds each import on its own, since webpack keeps every export that any page uses. */
async function measureInGatsby(site: Site, source: string): Promise<number> {
  site.write({ "src/pages/index.js": `${source}\n${PAGE}` })
  await site.start("rm -f public/*.js").done
  await site.build()
  return countScriptBytes(site, gzipSync)
}

export async function benchImports(): Promise<void> {
  const row = startTable(
    "Bytes that one import adds, minified and gzipped",
    "Import",
    "esbuild",
    "Gatsby",
  )
  const site = await Site.create({}, {}, [])
  const without = await measureInGatsby(site, "")
  for (const name of NAMES) {
    const source = importOnly(name, name === "getShadowStyle" ? "/style" : "")
    const inGatsby = (await measureInGatsby(site, source)) - without
    row(name, gzipSync(bundle(source)).length, inGatsby)
  }
}

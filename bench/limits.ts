import sharp from "sharp"
import { forgePng } from "../harness/unit/forged-png"
import { run } from "../harness/process"
import { createPluginFolder } from "../harness/sites/site"
import { startTable } from "./report"

const CALLS = {
  "A billion layers": 'lib.smoothShadow("red", { layers: 1e9 })',
  "50 MB of css": 'lib.smoothShadow("red", { css: "0 1px,".repeat(8e6) })',
  "css nested 5,000 deep": 'lib.smoothShadow("red", { css: "a(".repeat(5000) })',
  "50 MB of tokens": 'tokens.readTokens("large.json")',
  "Tokens nested 9 million deep": 'tokens.readTokens("deep.json")',
  "A 2,500-megapixel PNG header": 'image.analyzeImage("bomb.png")',
  "A 100-megapixel baseline JPEG": 'image.analyzeImage("baseline.jpg")',
  "A 100-megapixel progressive JPEG, 4:4:4": 'image.analyzeImage("progressive.jpg")',
}

function writeScript(call: string): string {
  return `const [lib, tokens, image] = ["", "/tokens", "/image"].map((entry) => require("gatsby-plugin-smooth-shadow" + entry))
    const began = performance.now()
    Promise.resolve().then(() => ${call}).then(() => "read", (error) => /limit/.test(error) ? "refused" : error.message)
      .then((outcome) => console.log(JSON.stringify([outcome, Math.round(performance.now() - began), Math.round(process.resourceUsage().maxRSS / 1024)])))`
}

export async function benchLimits(): Promise<void> {
  const blank = (width: number, height: number): ReturnType<typeof sharp> =>
    sharp({ create: { width, height, channels: 3, background: "navy" } })
  const folder = await createPluginFolder({
    "large.json": " ".repeat(50e6),
    "deep.json": "[".repeat(9e6),
    "bomb.png": forgePng(50_000),
    "baseline.jpg": await blank(12_000, 8400).jpeg().toBuffer(),
    "progressive.jpg": await blank(12_000, 8400)
      .jpeg({ progressive: true, chromaSubsampling: "4:4:4" })
      .toBuffer(),
  })
  const row = startTable(
    "Extreme input, with a heap of 128 MB",
    "Input",
    "Outcome",
    "ms",
    "Peak MB",
  )
  for (const [name, call] of Object.entries(CALLS)) {
    // The pipe makes the shell fork. Otherwise Node would inherit this process's peak memory.
    const output = await run('node --max-old-space-size=128 -e "$SCRIPT" | cat', folder, {
      SCRIPT: writeScript(call),
    })
    row(name, ...(JSON.parse(output) as string[]))
  }
}

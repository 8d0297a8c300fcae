import { gzipSync } from "node:zlib"
import { launchChromium } from "../harness/browser/launch"
import { bundle, LIGHT_AS_GLOBALS } from "../harness/browser/bundle"
import { median, startTable } from "./report"

const FRAMES = 60
const ROUNDS = 7

/** Lights every box, and defines one turn of the light around them, a step a frame. */
const SET_UP = `{
  const light = createLight({ x: 0, y: 0 })
  for (const box of document.querySelectorAll("div")) shine(box, { light, color: "#2060d0" })
  window.circle = async () => {
    for (let frame = 0; frame < ${FRAMES}; frame++) {
      const angle = (2 * Math.PI * frame) / ${FRAMES}
      light.set({ x: 640 + 500 * Math.cos(angle), y: 400 + 300 * Math.sin(angle) })
      await new Promise(requestAnimationFrame)
    }
  }
}`

export async function benchLight(): Promise<void> {
  const code = bundle(LIGHT_AS_GLOBALS)
  const browser = await launchChromium()
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
  const box = '<div style="float:left;width:40px;height:40px;margin:11px;background:#ccc"></div>'
  await page.setContent(box.repeat(200))
  await page.addScriptTag({ content: code + SET_UP })

  // The page's own CPU time: without a GPU, painting takes the cores from it now and then.
  const session = await page.context().newCDPSession(page)
  await session.send("Performance.enable", { timeDomain: "threadTicks" })
  const totals: Map<string, number>[] = []
  for (let round = 0; round <= ROUNDS; round++) {
    await page.evaluate("circle()")
    const { metrics } = await session.send("Performance.getMetrics")
    totals.push(new Map(metrics.map(({ name, value }) => [name, (value * 1000) / FRAMES])))
  }
  await browser.close()

  function perFrame(metric: string): string {
    const sums = totals.map((total) => Number(total.get(metric)))
    const times = sums.slice(1).map((sum, round) => sum - sums[round])
    const [middle, least, most] = [median(times), Math.min(...times), Math.max(...times)]
    return `${middle.toFixed(1)} ms (${least.toFixed(1)} to ${most.toFixed(1)})`
  }
  const row = startTable("Moving light", "Measure", "Result")
  row("Script a frame, for 200 boxes on screen", perFrame("ScriptDuration"))
  row("The browser's style work for that frame", perFrame("RecalcStyleDuration"))
  row("The entry, minified and gzipped", `${gzipSync(code, { level: 9 }).length} bytes`)
}

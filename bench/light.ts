import { gzipSync } from "node:zlib"
import { launchChromium } from "../e2e/support/browser"
import { bundle, LIGHT_AS_GLOBALS } from "../e2e/support/bundle"
import { median, table } from "./report"

/** Times each frame callback that the library asks for, while a light circles over 200 boxes. */
const MEASURE = `(async () => {
  const light = createLight({ x: 0, y: 0 })
  for (const box of document.querySelectorAll("div")) shine(box, { light, color: "#2060d0" })
  const nextFrame = requestAnimationFrame.bind(window)
  const times = []
  window.requestAnimationFrame = (draw) =>
    nextFrame(() => {
      const began = performance.now()
      draw()
      times.push(performance.now() - began)
    })
  for (let frame = 0; frame < 300; frame++) {
    light.set({ x: 640 + 500 * Math.cos(frame / 20), y: 400 + 300 * Math.sin(frame / 20) })
    await new Promise((drawn) => nextFrame(() => setTimeout(drawn, 100)))
  }
  return times
})()`

export async function benchLight(): Promise<void> {
  const code = bundle(LIGHT_AS_GLOBALS)
  const browser = await launchChromium()
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
  const box = '<div style="float:left;width:40px;height:40px;margin:11px;background:#ccc"></div>'
  await page.setContent(box.repeat(200))
  await page.addScriptTag({ content: code })
  const times = (await page.evaluate<number[]>(MEASURE)).sort((a, b) => a - b)
  await browser.close()

  const row = table("Moving light", "Measure", "Result")
  row("Script a frame for 200 boxes on screen, median", `${median(times).toFixed(1)} ms`)
  row("The same, 95th percentile", `${times[Math.floor(times.length * 0.95)].toFixed(1)} ms`)
  row("The entry, minified and gzipped", `${gzipSync(code, { level: 9 }).length} bytes`)
}

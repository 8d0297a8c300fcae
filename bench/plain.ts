import { readFileSync } from "node:fs"
import { differenceEuclidean } from "culori"
import type { Page } from "playwright-core"
import { launchChromiumWithProfile } from "../harness/browser"
import { createFakeSite } from "../harness/fake-gatsby"
import { startLayoutServer } from "../harness/layout-server"
import { createScratchFolder } from "../harness/scratch"
import { LIGHT_RGB } from "../plugins/gatsby-plugin-smooth-shadow/src/auto/shared/names"
import { NEUTRAL_COLORS } from "../plugins/gatsby-plugin-smooth-shadow/src/auto/style/shared-style"
import { getAutoStyle } from "../plugins/gatsby-plugin-smooth-shadow/src/gatsby/kinds/auto-style"
import { createCorpus } from "./corpus"
import { startTable } from "./report"

const COUNT = 100
const SLOWDOWN = 4
const SAME_COLOR = 0.05

const CSS =
  "body { display: grid; grid-template-columns: repeat(5, 200px); gap: 40px; padding: 40px } img { width: 200px; height: 150px; object-fit: cover }"

/** The page has no script but ours. The browser reports each run of it that falls in a slow frame. */
const PROBE = `window.scriptTimes = []
  new PerformanceObserver((list) => {
    for (const frame of list.getEntries()) scriptTimes.push(...frame.scripts.map((script) => script.duration))
  }).observe({ type: "long-animation-frame" })`

async function findBuildColor(path: string): Promise<string> {
  const site = await createFakeSite({ auto: true })
  const style = await getAutoStyle(
    site,
    { digest: path, name: path, source: { path } },
    site.settings.auto!.options,
    {},
  )
  return style[LIGHT_RGB] ?? NEUTRAL_COLORS[LIGHT_RGB]
}

function readBrowserColors(page: Page): Promise<string[]> {
  return page
    .locator("img")
    .evaluateAll((all, name) => all.map((each) => each.style.getPropertyValue(name)), LIGHT_RGB)
}

export async function benchPlain(folder: string | undefined): Promise<void> {
  process.env.gatsby_executing_command = "build"
  const paths = await createCorpus("progressive JPEG", folder)
  const names = Array.from({ length: COUNT }, (_, i) => `photo-${i}.jpg`)
  const files = Object.fromEntries(
    names.map((name, i) => [name, readFileSync(paths[i % paths.length])]),
  )
  const html = names.map((name) => `<img src="/${name}">`).join("")
  const server = await startLayoutServer()
  const row = startTable(
    `${COUNT} plain photos, with the CPU slowed ${SLOWDOWN} times`,
    "plain",
    "Our tasks over 50 ms",
    "The longest",
    "Seconds to the last shadow",
    "Colours within 0.05 of the build's",
  )

  for (const plain of [false, true]) {
    const url = await server.add({ html, css: CSS, files, auto: { plain } })
    const browser = await launchChromiumWithProfile(createScratchFolder())
    const page = await browser.newPage()
    const session = await page.context().newCDPSession(page)
    await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN })
    await page.addInitScript(PROBE)
    const start = performance.now()
    await page.goto(url)
    if (plain)
      await page.waitForFunction(
        `document.querySelectorAll("[data-smooth-shadow]").length === ${COUNT}`,
        null,
        { polling: 250, timeout: 120_000 },
      )
    const seconds = (performance.now() - start) / 1000
    const tasks = await page.evaluate<number[]>("scriptTimes")

    const shown = await readBrowserColors(page)
    const built = plain ? await Promise.all(paths.slice(0, COUNT).map(findBuildColor)) : []
    const distance = differenceEuclidean("oklab")
    const same = built.filter(
      (color, i) => distance(`rgb(${color})`, `rgb(${shown[i]})`) <= SAME_COLOR,
    )
    row(
      `${plain}`,
      tasks.filter((ms) => ms > 50).length,
      Math.max(0, ...tasks).toFixed(0),
      plain ? seconds.toFixed(1) : "",
      plain ? `${same.length} of ${built.length}` : "",
    )
    await browser.close()
  }
  delete process.env.gatsby_executing_command
  server.close()
}

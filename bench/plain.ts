import { readFileSync } from "node:fs"
import { differenceEuclidean } from "culori"
import type { Page } from "playwright-core"
import { launchChromiumWithProfile } from "../harness/browser/launch"
import { createFakeSite } from "../harness/unit/fake-gatsby"
import { startLayoutServer, type Layout, type LayoutServer } from "../harness/layouts/layout-server"
import { createScratchFolder } from "../harness/scratch"
import { LIGHT_RGB } from "../plugins/gatsby-plugin-smooth-shadow/src/auto/shared/names"
import { NEUTRAL_COLORS } from "../plugins/gatsby-plugin-smooth-shadow/src/auto/style/shared-style"
import { getAutoStyle } from "../plugins/gatsby-plugin-smooth-shadow/src/gatsby/features/auto-style"
import { createCorpus } from "./corpus"
import { median, startTable } from "./report"

const FIRST_SCREEN = 12
const ROUNDS = 9
const SLOWDOWN = 4
const SAME_COLOR = 0.05

const CSS =
  "body { display: grid; grid-template-columns: repeat(5, 200px); gap: 40px; padding: 40px } img { width: 200px; height: 150px; object-fit: cover }"

/** The page has no script but ours. The browser reports each run of it that falls in a slow frame. */
const PROBE = `window.scriptTimes = []
  new PerformanceObserver((list) => {
    for (const frame of list.getEntries()) scriptTimes.push(...frame.scripts.map((script) => script.duration))
  }).observe({ type: "long-animation-frame" })
  new PerformanceObserver((list) => (window.largestPaint = list.getEntries().pop().startTime)).observe({ type: "largest-contentful-paint" })`

async function findBuildColor(path: string): Promise<string> {
  const site = await createFakeSite({ auto: true })
  const style = await getAutoStyle(site, { digest: path, name: path, source: { path } }, () => ({
    size: {},
    view: {},
  }))
  return style[LIGHT_RGB] ?? NEUTRAL_COLORS[LIGHT_RGB]
}

function readBrowserColors(page: Page): Promise<string[]> {
  return page
    .locator("img")
    .evaluateAll((all, name) => all.map((each) => each.style.getPropertyValue(name)), LIGHT_RGB)
}

async function visit<T>(url: string, work: (page: Page) => Promise<T>): Promise<T> {
  const browser = await launchChromiumWithProfile(createScratchFolder())
  const page = await browser.newPage()
  const session = await browser.newCDPSession(page)
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN })
  await page.addInitScript(PROBE)
  await page.goto(url)
  return work(page).finally(() => browser.close())
}

async function readLargestPaint(page: Page): Promise<number> {
  await page.waitForTimeout(2000)
  return page.evaluate<number>("largestPaint")
}

async function waitForEachShadow(page: Page): Promise<void> {
  for (const image of await page.locator("img").all()) {
    await image.scrollIntoViewIfNeeded()
    await image.and(page.locator("[data-smooth-shadow]")).waitFor()
  }
}

function createPage(paths: string[]): Layout {
  const files = Object.fromEntries(paths.map((path, i) => [`photo-${i}.jpg`, readFileSync(path)]))
  const images = Object.keys(files).map((name) => `<img src="/${name}">`)
  return { html: images.join(""), css: CSS, files }
}

async function compareLargestPaint(server: LayoutServer, paths: string[]): Promise<void> {
  const layout = createPage(Array.from({ length: FIRST_SCREEN }, (_, i) => paths[i % paths.length]))
  const variants = [
    { name: "Without the script", url: await server.add({ ...layout, auto: { adapt: false } }) },
    { name: "With it", url: await server.add(layout) },
  ].map((variant) => ({ ...variant, times: [] as number[] }))
  for (let round = 0; round < ROUNDS; round++)
    for (const { url, times } of variants) times.push(await visit(url, readLargestPaint))

  const title = `The largest paint of ${FIRST_SCREEN} plain photos, in ms, in ${ROUNDS} rounds`
  const row = startTable(title, "Page", "Median", "Least", "Most")
  for (const { name, times } of variants)
    row(name, ...[median(times), Math.min(...times), Math.max(...times)].map(Math.round))
}

async function compareColors(server: LayoutServer, paths: string[]): Promise<void> {
  const { tasks, shown } = await visit(await server.add(createPage(paths)), async (page) => {
    await waitForEachShadow(page)
    return {
      tasks: await page.evaluate<number[]>("scriptTimes"),
      shown: await readBrowserColors(page),
    }
  })
  const built = await Promise.all(paths.map(findBuildColor))
  const distance = differenceEuclidean("oklab")
  const same = built.filter(
    (color, i) =>
      distance(`rgb(${color})`, `rgb(${shown[i] || NEUTRAL_COLORS[LIGHT_RGB]})`) <= SAME_COLOR,
  )
  startTable(
    "Reading each photo",
    "Our tasks over 50 ms",
    "The longest",
    `Colours within ${SAME_COLOR} of the build's`,
  )(
    tasks.filter((ms) => ms > 50).length,
    Math.max(0, ...tasks).toFixed(0),
    `${same.length} of ${built.length}`,
  )
}

export async function benchPlain(folder: string | undefined): Promise<void> {
  process.env.gatsby_executing_command = "build"
  const paths = await createCorpus("progressive JPEG", folder)
  const server = await startLayoutServer()
  await compareLargestPaint(server, paths)
  await compareColors(server, paths)
  delete process.env.gatsby_executing_command
  server.close()
}

import { join } from "node:path"
import { gzipSync } from "node:zlib"
import type { Browser, Page } from "playwright-core"
import { IMPORTS } from "../harness/auto-site"
import { launchChromium } from "../harness/browser"
import { DESKTOP } from "../harness/pages"
import { readDemoPicture, Site } from "../harness/site"
import { serveFolder } from "../harness/static-server"
import { countScriptBytes } from "./paired-builds"
import { median, startTable } from "./report"

const COUNTS = [50, 500]
const ROUNDS = 3
const SLOWDOWN = 4

const CSS = `main { display: grid; grid-template-columns: repeat(5, 200px); gap: 32px; margin: 32px; align-items: start }
  .card { overflow: hidden; border-radius: 8px; box-shadow: 0 2px 8px gray }
  .gatsby-image-wrapper { vertical-align: top } .dark { background: #111 }`

/** A third of the pictures stand free, a third fill a card, and a third are the cover of one. */
const gallery = (count: number): string => `${IMPORTS}
import "../site.css"
export default function Page({ data }) {
  return <main>{Array.from({ length: ${count} }, (_, i) =>
    <div key={i} className={i % 3 ? "card" : ""}><GatsbyImage image={getImage(data.imageSharp)} alt="" />{i % 3 > 1 && <h2>Title</h2>}</div>)}
  </main>
}
export const query = graphql\`{ imageSharp { gatsbyImageData(width: 200) } }\``

/** Times the tasks that read or write for the script, and adds up layout shifts. */
const PROBE = `window.taskTimes = []; window.shift = 0
  let isOurs = false
  const [later, read, write] = [setTimeout, getComputedStyle, Element.prototype.setAttribute]
  window.getComputedStyle = (element) => ((isOurs = true), read(element))
  Element.prototype.setAttribute = function (name, value) { isOurs ||= name === "data-smooth-shadow"; write.call(this, name, value) }
  window.setTimeout = (callback, ms, ...rest) => later(() => {
    const start = performance.now()
    isOurs = false
    callback(...rest)
    if (isOurs) taskTimes.push(performance.now() - start)
  }, ms)
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (shift += value))).observe({ type: "layout-shift", buffered: true })`

const SCROLL = `(async () => {
  for (let y = 0; y < document.body.scrollHeight; y += 600) { scrollTo(0, y); await new Promise((done) => setTimeout(done, 50)) }
})()`

const APPEND = `(async () => {
  const main = document.querySelector("main")
  const copies = Array.from({ length: 20 }, () => main.firstElementChild.cloneNode(true))
  for (const { firstElementChild } of copies) firstElementChild.removeAttribute("data-smooth-shadow")
  main.append(...copies)
  let frames = 0
  for (; copies.some((copy) => !copy.querySelector("[data-smooth-shadow]")); frames++) await new Promise(requestAnimationFrame)
  return frames
})()`

/** The script's tasks since the last call, once it has been quiet for a second. */
async function takeTaskTimes(page: Page): Promise<number[]> {
  const times: number[] = []
  for (;;) {
    await page.waitForTimeout(1000)
    const more = await page.evaluate<number[]>("taskTimes.splice(0)")
    if (!more.length) return times
    times.push(...more)
  }
}

const sum = (values: number[]): number => values.reduce((total, each) => total + each, 0)

async function measurePage(browser: Browser, url: string): Promise<Record<string, number>> {
  const page = await browser.newPage({ viewport: DESKTOP })
  const session = await page.context().newCDPSession(page)
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN })
  await page.addInitScript(PROBE)
  await page.goto(url, { waitUntil: "networkidle" })
  await page.waitForFunction("taskTimes.length", null, { polling: 500 })
  const load = await takeTaskTimes(page)
  await page.evaluate(SCROLL)
  const scroll = await takeTaskTimes(page)

  await page.evaluate(`window.longTasks = 0
    new PerformanceObserver((list) => (longTasks += list.getEntries().length)).observe({ type: "longtask" })
    document.body.className = "dark"`)
  const change = await takeTaskTimes(page)
  const results = {
    "ms on load": sum(load),
    "Longest task on load": Math.max(...load),
    "ms on a theme switch": sum(change),
    "Longest task on a switch": Math.max(...change),
    "Tasks over 50 ms on a switch": await page.evaluate<number>("longTasks"),
    "Frames until 20 appended pictures have shadows": await page.evaluate<number>(APPEND),
    "ms scrolling and idle": sum(scroll),
    "Layout shift": await page.evaluate<number>("shift"),
  }
  await page.close()
  return results
}

export async function benchAdapt(): Promise<void> {
  const site = await Site.create({
    ...Object.fromEntries(COUNTS.map((count) => [`src/pages/${count}.js`, gallery(count)])),
    "images/dunes.jpg": readDemoPicture("dunes.jpg"),
    "src/site.css": CSS,
  })
  const sizeRow = startTable(
    "Script that auto adds, gzipped",
    "auto",
    "To the main bundle",
    "In a chunk",
  )
  let without: number[] | undefined
  for (const auto of [false, { adapt: false }, { plain: false }, true]) {
    site.write({ "options.json": { auto } })
    await site.start("rm -rf public/*.js .cache/webpack").done
    await site.build()
    const main = countScriptBytes(site, gzipSync, /^(app|webpack-runtime|commons)-/)
    const chunks = countScriptBytes(site, gzipSync) - main
    without ??= [main, chunks]
    sizeRow(JSON.stringify(auto), main - without[0], chunks - without[1])
  }

  const [browser, server] = [await launchChromium(), await serveFolder(join(site.folder, "public"))]
  const columns: Record<string, number>[][] = []
  for (const count of COUNTS) {
    const rounds = []
    while (rounds.length < ROUNDS)
      rounds.push(await measurePage(browser, `${server.url}/${count}/`))
    columns.push(rounds)
  }
  const title = `Adapting, with the CPU slowed ${SLOWDOWN} times: the median and the most of ${ROUNDS} rounds`
  const row = startTable(title, "Measure", ...COUNTS.map((count) => `${count} pictures`))
  for (const name of Object.keys(columns[0][0])) {
    const values = columns.map((rounds) => rounds.map((results) => results[name]))
    const format = (value: number): number => Number(value.toPrecision(3))
    row(name, ...values.map((each) => `${format(median(each))} (${format(Math.max(...each))})`))
  }
  server.close()
  await browser.close()
}

import type { Browser, Page } from "playwright-core"
import { launchChromium } from "../harness/browser/launch"
import { startLayoutServer, type Layout } from "../harness/layouts/layout-server"
import { DESKTOP } from "../harness/browser/pages"
import { median, startTable } from "./report"

const COUNTS = [50, 500, 10_000]
const ROUNDS = 7
const SCROLLED_CARDS = 100

const CSS = `main { display: grid; grid-template-columns: repeat(4, 260px); gap: 40px; margin: 40px; align-items: start }
  .card { overflow: hidden; border-radius: 8px; box-shadow: 0 2px 8px gray } .dark { background: #111 }`

/** A third of the pictures stand free, a third fill a card, and a third are the cover of one. */
function createGallery(count: number): Layout {
  const item = (_: unknown, i: number): string =>
    `<div class="${i % 3 ? "card" : "free"}"><Picture width="260" />${i % 3 > 1 ? "<h2>Title</h2>" : ""}</div>`
  return {
    nodeEnv: "production",
    css: CSS,
    html: `<main>${Array.from({ length: count }, item).join("")}</main>`,
  }
}

/** The page has no script but ours. This times each of its callbacks, with the layout that it forces. */
const PROBE = `window.taskTimes = []
  window.nextFrame = ((request) => () => new Promise((done) => request(done)))(requestAnimationFrame)
  window.time = (callback) => (...args) => {
    const start = performance.now()
    callback(...args)
    taskTimes.push(performance.now() - start)
  }
  for (const name of ["setTimeout", "setInterval", "requestAnimationFrame"]) {
    const original = window[name]
    window[name] = (callback, ms) => original(time(callback), ms)
  }
  for (const name of ["IntersectionObserver", "MutationObserver", "ResizeObserver"])
    window[name] = class extends window[name] { constructor(callback, options) { super(time(callback), options) } }

  window.listVisible = () => Array.from(document.querySelectorAll(".gatsby-image-wrapper")).filter((picture) => {
    const { top, bottom } = picture.getBoundingClientRect()
    return bottom > 0 && top < innerHeight
  })
  window.isUndecided = (picture) => !picture.hasAttribute("data-smooth-shadow")
  window.countFrames = async (pictures) => {
    let frames = 0
    for (; pictures.some(isUndecided); frames++) await nextFrame()
    return frames
  }`

const JUMP = "scrollTo(0, document.body.scrollHeight), countFrames(listVisible())"

/** Scrolls at 1,500px a second, and counts the pictures that were on the screen before their shadows. */
const COUNT_LATE = `(async () => {
  const late = new Set()
  for (let frame = 0; frame < 120; frame++) {
    scrollBy(0, 25)
    await nextFrame()
    for (const picture of listVisible().filter(isUndecided)) late.add(picture)
  }
  return late.size
})()`

const SCROLL_WITH_HANDLER = `(async () => {
  const root = document.documentElement
  addEventListener("scroll", () => {
    root.classList.add("scrolled")
    root.style.setProperty("--scroll", scrollY)
  })
  for (let frame = 1; frame <= 120; frame++) {
    scrollTo(0, ((root.scrollHeight - innerHeight) * frame) / 120)
    await new Promise(requestAnimationFrame)
  }
})()`

const sum = (values: number[]): number => values.reduce((total, each) => total + each, 0)

/** The script arrives once the page has been painted, as a bundle does. */
async function measureScript(browser: Browser, url: string): Promise<Record<string, number>> {
  const page = await browser.newPage({ viewport: DESKTOP })
  await page.addInitScript(PROBE)
  await page.route("**/*.js", (route) => route.abort())
  await page.goto(url)
  const script = await (await fetch(url.replace(/html$/, "js"))).text()
  await page.evaluate('document.documentElement.setAttribute("data-smooth-shadow-script", "")')
  await page.waitForTimeout(1000)

  const takeTimes = async (): Promise<number[]> => {
    await page.waitForTimeout(1000)
    return page.evaluate("taskTimes.splice(0)")
  }
  const first = await page.evaluate<number[]>(`(async () => {
    const pictures = listVisible()
    time(() => { ${script} })()
    await countFrames(pictures)
    return taskTimes.slice()
  })()`)
  const load = await takeTimes()
  await page.evaluate('document.body.className = "dark"')
  const results = {
    "Script time until the first screen has its shadows, in ms": sum(first),
    "Longest task on load, in ms": Math.max(...load),
    "Script time on a switch of theme, in ms": sum(await takeTimes()),
    "Pictures seen before their shadows while scrolling": await page.evaluate<number>(COUNT_LATE),
    "Frames until shadows after a jump to the end": await page.evaluate<number>(JUMP),
  }
  await page.close()
  return results
}

async function removePlugin(page: Page, url: string): Promise<void> {
  const html = await (await fetch(url)).text()
  const body = html
    .replace(/<style>.*?<\/style>/, "")
    .replace(/<script.*?<\/script>/g, "")
    .replace(/--s[\w-]+:[^;]*;/g, "")
  await page.route(url, (route) => route.fulfill({ body, contentType: "text/html" }))
}

/** All the time of the main thread, in ms, including half a second after the scroll. */
async function measureScroll(browser: Browser, url: string, hasPlugin: boolean): Promise<number> {
  const page = await browser.newPage({ viewport: DESKTOP })
  if (!hasPlugin) await removePlugin(page, url)
  await page.goto(url)
  await page.waitForTimeout(1000)
  const session = await page.context().newCDPSession(page)
  await session.send("Performance.enable", { timeDomain: "threadTicks" })
  await page.evaluate(SCROLL_WITH_HANDLER)
  await page.waitForTimeout(500)
  const { metrics } = await session.send("Performance.getMetrics")
  await page.close()
  return 1000 * metrics.find(({ name }) => name === "TaskDuration")!.value
}

function summarize(values: number[]): string {
  const format = (value: number): number => Number(value.toPrecision(3))
  return `${format(median(values))} (${format(Math.max(...values))})`
}

export async function benchAdapt(): Promise<void> {
  process.env.gatsby_executing_command = "build"
  const [browser, server] = [await launchChromium(), await startLayoutServer()]
  const method = `the median and the most of ${ROUNDS} rounds`

  const columns: Record<string, number>[][] = []
  for (const count of COUNTS) {
    const url = await server.add(createGallery(count))
    const rounds = []
    while (rounds.length < ROUNDS) rounds.push(await measureScript(browser, url))
    columns.push(rounds)
  }
  const row = startTable(`The script: ${method}`, "Measure", ...COUNTS.map((n) => `${n} pictures`))
  for (const name of Object.keys(columns[0][0]))
    row(name, ...columns.map((rounds) => summarize(rounds.map((results) => results[name]))))

  const url = await server.add(createGallery(SCROLLED_CARDS))
  const pairs: number[][] = []
  while (pairs.length < ROUNDS)
    pairs.push([await measureScroll(browser, url, false), await measureScroll(browser, url, true)])
  startTable(
    `A scroll past ${SCROLLED_CARDS} cards, with a handler that restyles the root: ${method}`,
    "ms without",
    "ms with",
    "Ratio",
  )(
    summarize(pairs.map(([without]) => without)),
    summarize(pairs.map(([, withPlugin]) => withPlugin)),
    summarize(pairs.map(([without, withPlugin]) => withPlugin / without)),
  )
  delete process.env.gatsby_executing_command
  server.close()
  await browser.close()
}

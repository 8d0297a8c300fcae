import type { Browser, Page } from "playwright-core"
import { waitForAdapting } from "../harness/sites/auto-site"
import { launchChromium } from "../harness/browser/launch"
import { COUNT_TIMERS, createBusyPage, createEndlessCarousel } from "../harness/layouts/busy-page"
import { startLayoutServer, type Layout } from "../harness/layouts/layout-server"
import { DESKTOP } from "../harness/browser/pages"
import { median, startTable } from "./report"

const ROUNDS = 5
/** The script checks for a restored theme during its first three seconds. In ms. */
const START_MS = 3200

const repeatFor = (code: string, everyMs: number) => async (page: Page) => {
  await page.evaluate(`void setInterval(() => ${code}, ${everyMs})`)
  await page.waitForTimeout(5100)
}

const ACTIVITIES: Record<string, (page: Page) => Promise<void>> = {
  "A clock, each second": repeatFor("tick()", 1000),
  "A progress bar, every 250 ms": repeatFor("advance()", 250),
  "Typing into a controlled input": (page) =>
    page.keyboard.type("a shadow for every picture", { delay: 120 }),
}

/** The CPU time of the main thread, in ms. */
async function measure(
  browser: Browser,
  url: string,
  act: (page: Page) => Promise<void>,
): Promise<number> {
  const page = await browser.newPage({ viewport: DESKTOP })
  await page.goto(url)
  await page.focus("input")
  await page.waitForTimeout(START_MS)
  const session = await page.context().newCDPSession(page)
  await session.send("Performance.enable", { timeDomain: "threadTicks" })
  await act(page)
  const { metrics } = await session.send("Performance.getMetrics")
  await page.close()
  return 1000 * metrics.find(({ name }) => name === "TaskDuration")!.value
}

export async function benchQuiet(): Promise<void> {
  process.env.gatsby_executing_command = "build"
  const [browser, server] = [await launchChromium(), await startLayoutServer()]
  const add = (layout: Layout): Promise<string> => server.add({ ...layout, nodeEnv: "production" })
  const urls = [
    await add({ ...createBusyPage(), withoutPlugin: true }),
    await add(createBusyPage()),
  ]

  const row = startTable(
    `CPU time beside 48 cards: the median of ${ROUNDS} pairs`,
    "Change",
    "ms without",
    "ms with",
    "Ratio",
  )
  for (const [name, act] of Object.entries(ACTIVITIES)) {
    const pairs: number[][] = []
    while (pairs.length < ROUNDS)
      pairs.push(await Promise.all(urls.map((url) => measure(browser, url, act))))
    const times = [0, 1].map((i) => median(pairs.map((pair) => pair[i])).toFixed(1))
    row(name, ...times, median(pairs.map(([without, ours]) => ours / without)).toFixed(2))
  }

  const page = await browser.newPage({ viewport: DESKTOP })
  await page.addInitScript(COUNT_TIMERS)
  await page.goto(await add(createEndlessCarousel()))
  await waitForAdapting(page)
  const counts: number[] = []
  while (counts.length < 9) {
    await page.evaluate("timers = 0")
    await page.waitForTimeout(10_000)
    counts.push(await page.evaluate("timers"))
  }
  startTable("Timers under an endless carousel", "In each ten seconds")(counts.join(", "))
  delete process.env.gatsby_executing_command
  server.close()
  await browser.close()
}

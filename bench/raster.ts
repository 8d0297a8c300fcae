import { smoothShadow, type ShadowOptions } from "gatsby-plugin-smooth-shadow"
import { analyzeImage } from "gatsby-plugin-smooth-shadow/image"
import type { Browser } from "playwright-core"
import sharp from "sharp"
import { launchChromium } from "../harness/browser/launch"
import { DESKTOP, waitForFrames } from "../harness/browser/pages"
import { readDemoPicture } from "../harness/sites/site"
import { AUTO_DEFAULTS } from "../plugins/gatsby-plugin-smooth-shadow/src/gatsby/settings/default-options"
import { writeCheapDrop } from "../plugins/gatsby-plugin-smooth-shadow/src/shadow/write/drop-shadow"
import { RECOMMENDED_DEFAULTS } from "../src/demo-options"
import { median, startTable } from "./report"

const PICTURES = 36
const ROUNDS = 3

/** Chromium has a shortcut for a box that is large beside its blur, which only the second size takes. */
const SIZES = [
  [300, 200],
  [600, 400],
]

interface Case {
  file: string
  options: ShadowOptions
  hasOneFilter?: boolean
}

const CASES: Record<string, Case> = {
  "The default box shadow": { file: "prism.jpg", options: {} },
  "The recommended defaults": { file: "prism.jpg", options: RECOMMENDED_DEFAULTS },
  None: { file: "prism.jpg", options: { preset: "elevation-0" } },
  "`glow`, with `AMBIENT`": { file: "prism.jpg", options: { preset: "glow", source: "ambient" } },
  "The default shape, with `AMBIENT`": { file: "prism.jpg", options: { source: "ambient" } },
  "A cut-out": { file: "balloon.png", options: {} },
  "A cut-out, with `kind: DROP`": { file: "balloon.png", options: { kind: "drop" } },
  "A cut-out under `auto`": {
    file: "balloon.png",
    options: AUTO_DEFAULTS.shape,
    hasOneFilter: true,
  },
  "A cut-out, with the recommended defaults": {
    file: "balloon.png",
    options: RECOMMENDED_DEFAULTS,
  },
}

async function writePage(
  { file, options, hasOneFilter }: Case,
  [width, height]: number[],
): Promise<string> {
  const colors = await analyzeImage(readDemoPicture(file))
  const { style, layers } = smoothShadow(colors, options)
  if (hasOneFilter) style.filter = writeCheapDrop({ light: layers }, 1)
  const small = await sharp(readDemoPicture(file))
    .resize(width, height, { fit: "fill" })
    .png()
    .toBuffer()
  const image = `<img src="data:image/png;base64,${small.toString("base64")}" style="box-shadow:${style.boxShadow};filter:${style.filter}">`
  return `<body style="display:grid;grid-template-columns:repeat(auto-fill,${width}px);gap:80px 30px;margin:60px 10px">${image.repeat(PICTURES)}`
}

interface TraceEvent {
  name: string
  /** The thread's own CPU time, in µs. */
  tdur?: number
}

async function measureRasterTime(browser: Browser, html: string): Promise<number> {
  const page = await browser.newPage({ viewport: DESKTOP })
  await browser.startTracing(page, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"],
  })
  await page.setContent(html)
  const height = await page.evaluate(() => document.documentElement.scrollHeight)
  for (let top = 0; top < height; top += 200) {
    await page.evaluate((top) => scrollTo(0, top), top)
    await waitForFrames(page)
  }
  const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as {
    traceEvents: TraceEvent[]
  }
  await page.close()
  return traceEvents.reduce(
    (sum, { name, tdur = 0 }) => sum + (name === "RasterTask" ? tdur / 1000 : 0),
    0,
  )
}

export async function benchRaster(): Promise<void> {
  const browser = await launchChromium()
  for (const size of SIZES) {
    const pages = await Promise.all(Object.values(CASES).map((each) => writePage(each, size)))
    const times = pages.map((): number[] => [])
    for (let round = 0; round < ROUNDS; round++) {
      for (const [i, html] of pages.entries()) times[i].push(await measureRasterTime(browser, html))
    }
    const row = startTable(
      `Raster time for scrolling past ${PICTURES} pictures of ${size.join(" × ")}`,
      "Shadow",
      "ms",
      "Against the default",
    )
    const medians = times.map(median)
    Object.keys(CASES).forEach((name, i) =>
      row(name, medians[i].toFixed(0), `${(medians[i] / medians[0]).toFixed(2)}×`),
    )
  }
  await browser.close()
}

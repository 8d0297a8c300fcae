import { readFileSync } from "node:fs"
import sharp from "sharp"
import { captureInFirefox, captureInWebKit } from "../../harness/browser/other-browsers"
import { createScratchFolder, writeFiles } from "../../harness/scratch"
import { serveFolder } from "../../harness/browser/static-server"
import { withBrowser } from "../../harness/browser/with-browser"

const open = withBrowser("public")
const CELL = 320
const COLUMNS = 7
const PAGES = { light: "#ffffff", dark: "#14141a" }

let shadows, size, server

/** Each on a plain card, or around a disc if it is a filter, so that only shadows can differ. */
function sheet(scheme) {
  const cells = shadows.map((style, i) => {
    const [left, top] = [(i % COLUMNS) * CELL, Math.floor(i / COLUMNS) * CELL]
    const shape = style.includes("drop-shadow") ? "border-radius:50%" : ""
    return `<div style="position:absolute;overflow:hidden;left:${left}px;top:${top}px;width:${CELL}px;height:${CELL}px">
      <div style="margin:70px 80px;width:160px;height:110px;${style}">
      <div style="height:100%;background:${PAGES[scheme]};${shape}"></div></div></div>`
  })
  return `<!doctype html><html style="color-scheme:${scheme};background:${PAGES[scheme]};overflow:hidden">${cells.join("")}`
}

/** For each shadow, its pixels averaged over 4 × 4, since browsers round a sharp edge differently. */
async function splitIntoCells(png) {
  const page = await sharp(png)
    .extract({ left: 0, top: 0, ...size })
    .removeAlpha()
    .png()
    .toBuffer()
  const getCell = (i) => ({
    left: (i % COLUMNS) * CELL,
    top: Math.floor(i / COLUMNS) * CELL,
    width: CELL,
    height: CELL,
  })
  return Promise.all(
    shadows.map((_, i) =>
      sharp(page)
        .extract(getCell(i))
        .resize(CELL / 4)
        .raw()
        .toBuffer(),
    ),
  )
}

const measureInk = (cell, page) =>
  cell.reduce((sum, value, i) => sum + Math.abs(value - page[i % 3]), 0)
const largestDifference = (a, b) =>
  a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0)

beforeAll(async () => {
  const styles = ["index.html", "sources/index.html", "presets/index.html"].flatMap((name) =>
    Array.from(
      readFileSync(`public/${name}`, "utf8").matchAll(
        /(?<=[;"])(box-shadow:[^;"{}]+(;filter:[^;"{}]+)?|filter:drop-shadow[^;"{}]+)(?=[;"])/g,
      ),
      ([style]) => style,
    ),
  )
  // This leaves out `none`, and the outlines that the demo draws in its own colours.
  shadows = Array.from(new Set(styles)).filter((style) => style.includes("rgb"))
  size = { width: COLUMNS * CELL, height: Math.ceil(shadows.length / COLUMNS) * CELL }
  const folder = createScratchFolder()
  writeFiles(folder, { "light.html": sheet("light"), "dark.html": sheet("dark") })
  server = await serveFolder(folder)
})

afterAll(() => server.close())

describe.each([
  ["Firefox", captureInFirefox],
  ["WebKit", captureInWebKit],
])("%s", (browser, screenshot) => {
  test.each(Object.keys(PAGES))(
    "paints the demo's shadows as Chromium does, on a %s page",
    async (scheme) => {
      expect(shadows.length).toBeGreaterThan(20)
      const url = `${server.url}/${scheme}.html`
      const { page } = await open("/", { viewport: size })
      await page.goto(url)
      const shots = { Chromium: await page.screenshot(), [browser]: await screenshot(url, size) }
      if (process.env.KEEP_SITES)
        for (const name in shots) writeFiles(".sites", { [`${name}-${scheme}.png`]: shots[name] })

      const [expected, actual] = await Promise.all(Object.values(shots).map(splitIntoCells))
      const background = Buffer.from(PAGES[scheme].slice(1), "hex")
      const results = shadows.map((style, i) => ({
        style,
        ink: measureInk(actual[i], background) / measureInk(expected[i], background),
        difference: largestDifference(actual[i], expected[i]),
      }))
      // Without a GPU, Chromium paints many faint layers weaker on a dark page than the others do.
      // Black on a dark page is only a few levels deep, so there rounding alone moves the share of ink.
      const isAlike = ({ ink, difference }) =>
        difference <= 24 && ink > (difference > 2 ? 0.75 : 0.5)
      expect(results.filter((result) => !isAlike(result))).toEqual([])
    },
  )
})

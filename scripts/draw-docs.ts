import { readFileSync } from "node:fs"
import { join } from "node:path"
import { presets, smoothShadow, type ShadowOptions } from "gatsby-plugin-smooth-shadow"
import { analyzeImage } from "gatsby-plugin-smooth-shadow/image"
import type { Browser } from "playwright-core"
import { waitForAdapting } from "../harness/sites/auto-site"
import { launchChromium } from "../harness/browser/launch"
import { ROOT } from "../harness/scratch"
import { serveFolder } from "../harness/browser/static-server"
import {
  fillInOptions,
  POST_DEFAULTS,
} from "../plugins/gatsby-plugin-smooth-shadow/src/gatsby/settings/default-options"
import { GALLERY_OPTIONS, RECOMMENDED_DEFAULTS } from "../src/demo-options"

// Draws the pictures of the README and the manual. The demo must be built first.

const STYLE = `body { margin: 0; font: 17px Inter, system-ui, sans-serif; color: #17171f }
  main { display: grid; width: fit-content } figure { margin: 0 }
  .samples { gap: 56px 88px; padding: 40px 72px 160px }
  .samples figcaption { margin-bottom: 20px; font-family: "DejaVu Sans Mono", monospace }
  .samples img { display: block; width: 280px; border-radius: 12px }
  .cover figure { padding: 0 0 40px } .cover figcaption { padding: 24px 48px 0; font-size: 22px; font-weight: 650 }
  .cover div { display: flex; gap: 56px; padding: 24px 48px 28px } .cover img { height: 210px; border-radius: 14px }
  .panels figcaption { padding: 18px 40px 0; font-size: 28px; font-weight: 650 }
  .panels img { display: block } .dark { background: #14141a; color: #f2f2f7; color-scheme: dark }`

const toDataUrl = (bytes: Buffer): string => `data:;base64,${bytes.toString("base64")}`

/** Saves a grid of figures as one picture. */
async function saveGrid(
  browser: Browser,
  name: string,
  className: string,
  rows: string[][],
): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 2000, height: 1400 } })
  const columns = `grid-template-columns: repeat(${rows[0].length}, auto)`
  await page.setContent(
    `<style>${STYLE}</style><main class="${className}" style="${columns}">${rows.flat().join("")}</main>`,
  )
  await page.locator("main").screenshot({ path: join(ROOT, "docs/pictures", name), quality: 90 })
}

async function createSample(
  file: string,
  caption: string,
  options: ShadowOptions,
): Promise<string> {
  const bytes = readFileSync(join(ROOT, "src/images", file))
  const { boxShadow } = smoothShadow(await analyzeImage(bytes), options)
  return `<figure><figcaption>${caption}</figcaption><img src="${toDataUrl(bytes)}" style="box-shadow:${boxShadow}"></figure>`
}

/** The README's first picture: four pictures without a shadow, and with that of the README's config. */
async function drawCover(browser: Browser): Promise<void> {
  async function createRow(
    caption: string,
    className: string,
    options?: ShadowOptions,
  ): Promise<string[]> {
    const pictures = ["dunes.jpg", "lagoon.jpg", "neon.jpg", "balloon.png"].map(async (file) => {
      const bytes = readFileSync(join(ROOT, "src/images", file))
      const style = options && smoothShadow(await analyzeImage(bytes), options).style
      const css = style ? `box-shadow:${style.boxShadow};filter:${style.filter}` : ""
      return `<img src="${toDataUrl(bytes)}" style="${css}">`
    })
    const row = (await Promise.all(pictures)).join("")
    return [
      `<figure class="${className}"><figcaption>${caption}</figcaption><div>${row}</div></figure>`,
    ]
  }
  await saveGrid(browser, "shadows.jpg", "cover", [
    await createRow("Without", "light"),
    await createRow("With smoothShadow", "light", RECOMMENDED_DEFAULTS),
    await createRow("In dark mode, with darkBackground", "dark", GALLERY_OPTIONS),
  ])
}

/** A part of the demo's page on `auto`, as the plugin itself renders it. */
async function createPanel(
  browser: Browser,
  url: string,
  colorScheme: "light" | "dark",
  isOn: boolean,
): Promise<string> {
  const page = await browser.newPage({ colorScheme, viewport: { width: 900, height: 1400 } })
  await page.goto(`${url}/auto/`, { waitUntil: "networkidle" })
  if (!isOn) await page.getByRole("switch", { name: "With auto" }).click()
  await page.addStyleTag({
    content: `.intro, .auto-switch, .author, .story figcaption { display: none }
      .story { display: flow-root; margin: 0 -45px; padding: 20px 40px 0 } .journal .row { margin-bottom: 2.5rem }`,
  })
  await page.waitForFunction(
    "[...document.querySelectorAll('.story .row [data-main-image]')].every((img) => getComputedStyle(img).opacity === '1')",
  )
  await waitForAdapting(page)
  const shot = await page.locator(".story").screenshot()
  const caption = isOn ? "With auto: true" : "Without the plugin"
  return `<figure class="${colorScheme}"><figcaption>${caption}</figcaption><img src="${toDataUrl(shot)}"></figure>`
}

async function drawSamples(browser: Browser): Promise<void> {
  const save = async (name: string, rows: Promise<string>[][]): Promise<void> =>
    saveGrid(browser, name, "samples", await Promise.all(rows.map((row) => Promise.all(row))))

  const names = Object.keys(presets).filter((name) => name !== "elevation-0")
  const samples = [...names.slice(1), names[0]].map((preset) =>
    createSample("neon.jpg", preset, { preset }),
  )
  await save("presets.jpg", [samples.slice(0, 4), samples.slice(4, 8), samples.slice(8)])

  const sources = ["dominant", "overall", "vibrant", "ambient"] as const
  await save(
    "sources.jpg",
    ["teapot.jpg", "prism.jpg"].map((file) =>
      sources.map((source) => createSample(file, source.toUpperCase(), { source, preset: "glow" })),
    ),
  )

  await save("looks.jpg", [
    [
      createSample("dunes.jpg", "auto", { preset: "soft", source: "overall" }),
      createSample("dunes.jpg", "The field and the prop", {}),
      createSample("dunes.jpg", "The remark plugin", fillInOptions({}, {}, POST_DEFAULTS)),
    ],
  ])
}

async function main(): Promise<void> {
  const browser = await launchChromium()
  const server = await serveFolder(join(ROOT, "public"))
  const rows = []
  for (const scheme of ["light", "dark"] as const)
    rows.push([
      await createPanel(browser, server.url, scheme, false),
      await createPanel(browser, server.url, scheme, true),
    ])
  await saveGrid(browser, "before-after.jpg", "panels", rows)
  await drawCover(browser)
  await drawSamples(browser)
  server.close()
  await browser.close()
}

void main()

import { join } from "node:path"
import { buildSync } from "esbuild"
import sharp from "sharp"
import { buildPageAssets } from "../../plugins/gatsby-plugin-smooth-shadow/src/gatsby/auto-setup/page-assets"
import { getAutoStyle } from "../../plugins/gatsby-plugin-smooth-shadow/src/gatsby/features/auto-style"
import type { AutoOptions } from "../../plugins/gatsby-plugin-smooth-shadow/src/plugin-options"
import { createFakeSite } from "../unit/fake-gatsby"
import { ROOT, createScratchFolder, writeFiles, type Files } from "../scratch"
import { serveFolder } from "../browser/static-server"

// Serves small pages with the real analysis, CSS rules and script of `auto`, and no Gatsby build.

export interface Layout {
  /**
   * The body. `<Picture alt="…" src="navy" width="200" class="…" style="…" />` stands for a `GatsbyImage`,
   * and with `shaped="true"` for a `StaticImage` that does not fill its box.
   */
  html: string
  css?: string
  auto?: AutoOptions
  /** More files to serve beside it. */
  files?: Files
  /** Whether the page logs why pictures have no shadow, as under `gatsby develop`. */
  logsReasons?: boolean
  /** In `test`, the default, the script logs its errors and does not wait for hydration. */
  nodeEnv?: "production" | "development" | "test"
  /** Leaves out the plugin's rules and scripts, to show what the site itself paints. */
  withoutPlugin?: boolean
}

export interface LayoutServer {
  /** Returns the URL of a new page. */
  add(layout: Layout): Promise<string>
  close(): void
}

const fill = (color: string): string => `<rect width="400" height="300" fill="${color}"/>`
const disc = (color: string): string => `<circle cx="200" cy="150" r="110" fill="${color}"/>`

const MARK = `${fill("#fff")}<path d="M120 120h160v60H120z" fill="#c82828"/>`

/** The pictures that a layout can name, as the content of a 400 × 300 SVG. */
const PICTURES: Record<string, string> = {
  navy: fill("#182868"),
  red: fill("#c82828"),
  black: fill("#141418"),
  mark: MARK,
  "acme-logo": MARK,
  teal: fill("#189890"),
  orange: fill("#f08018"),
  lilac: fill("#d8d0e8"),
  cutout: disc("#182868"),
  translucent: `<rect x="40" y="40" width="320" height="220" fill="#f0c000" fill-opacity=".3"/>${disc("#182868")}`,
}

/** What gatsby-plugin-image's own stylesheet does to the wrapper and its image. */
const BASE_CSS = `body { margin: 0; font: 16px/1.5 sans-serif }
  :where(.gatsby-image-wrapper) { position: relative; overflow: hidden; display: inline-block; vertical-align: top }
  :where(.gatsby-image-wrapper img) { display: block; width: 100%; height: 100%; object-fit: cover }`

/** In development, the script starts once React has put a property on this element. */
const HYDRATED_ROOT = `<div id="gatsby-focus-wrapper"></div><script>document.currentScript.previousSibling.react = {}</script>`

const PICTURE_TAG = /<Picture\b([^>]*)\/>/g

function drawPicture(name: string): Promise<Buffer> {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300">${PICTURES[name]}</svg>`
  return sharp(Buffer.from(svg)).png().toBuffer()
}

function readAttributes(text: string): Record<string, string | undefined> {
  return Object.fromEntries(
    Array.from(text.matchAll(/(\w+)="([^"]*)"/g), (match) => match.slice(1)),
  )
}

function bundleScript(entry: string, constants: Record<string, string>): string {
  return buildSync({
    entryPoints: [join(ROOT, `plugins/gatsby-plugin-smooth-shadow/src/auto/${entry}.ts`)],
    define: constants,
    bundle: true,
    write: false,
  }).outputFiles[0].text
}

export async function startLayoutServer(): Promise<LayoutServer> {
  const folder = createScratchFolder({ "favicon.ico": "" })
  for (const name in PICTURES) writeFiles(folder, { [`${name}.png`]: await drawPicture(name) })
  const server = await serveFolder(folder)
  let count = 0

  async function add({
    html,
    css = "",
    auto = {},
    files,
    logsReasons,
    nodeEnv = logsReasons ? "development" : "test",
    withoutPlugin,
  }: Layout): Promise<string> {
    const site = await createFakeSite({ auto })
    const { adapts } = site.settings.auto!
    const { head, constants } = buildPageAssets(site.settings, site.settings.auto!)
    constants["process.env.NODE_ENV"] = JSON.stringify(nodeEnv)
    const wrappers = new Map<string, string>()
    for (const [tag, attributes] of html.matchAll(PICTURE_TAG)) {
      if (wrappers.has(tag)) continue
      const { alt = "", src = "navy", width = "200", ...own } = readAttributes(attributes)
      const image = {
        digest: src,
        name: src,
        source: { path: join(folder, `${src}.png`) },
        isShaped: Boolean(own.shaped),
      }
      const shadow = await getAutoStyle(site, image, () => ({ size: { width: +width }, view: {} }))
      const style = [
        ...Object.entries(shadow).map((pair) => pair.join(":")),
        `width:${width}px;aspect-ratio:4/3;${own.style ?? ""}`,
      ]
      wrappers.set(
        tag,
        `<div class="gatsby-image-wrapper ${own.class ?? ""}" data-gatsby-image-wrapper style="${style.join(";")}"><img alt="${alt}" src="/${src}.png"></div>`,
      )
    }
    const name = ++count
    const ours = `<style>${head.rules}</style><script>${head.inlineScript ?? ""}</script>`
    const entries = [...(adapts ? ["start"] : []), ...(logsReasons ? ["log/log-reasons"] : [])]
    writeFiles(folder, {
      ...files,
      [`${name}.js`]: (withoutPlugin ? [] : entries)
        .map((entry) => bundleScript(entry, constants))
        .join(""),
      [`${name}.html`]: `<!doctype html><meta charset="utf-8">
        ${withoutPlugin ? "" : ours}
        <style>${BASE_CSS}${css}</style>
        <body>${html.replace(PICTURE_TAG, (tag) => String(wrappers.get(tag)))}${logsReasons ? HYDRATED_ROOT : ""}<script async src="/${name}.js"></script>`,
    })
    return `${server.url}/${name}.html`
  }
  return { add, close: server.close }
}

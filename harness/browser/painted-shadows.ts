import type { Page } from "playwright-core"
import { parseShadow } from "../../plugins/gatsby-plugin-smooth-shadow/src"
import {
  DECISION_ATTRIBUTE,
  SITE_LAYERS,
} from "../../plugins/gatsby-plugin-smooth-shadow/src/auto/shared/names"

/** The `box-shadow` and `filter` of an element. `name` is `picture`, or an ancestor's first class. */
type Painted = { name: string; values: string[]; siteLayers: string; decision: string }

/** For each image with an alt text: its outer element, and then that element's ancestors. */
export type PaintedPage = { alt: string; chain: Painted[] }[]

/** Runs in a browser, on any document. */
export const READ_PAGE = `(page) => Array.from(page.querySelectorAll('img[alt]:not([alt=""])'), (image) => {
  const chain = []
  for (let at = image.closest(".gatsby-image-wrapper, .gatsby-resp-image-wrapper") ?? image; at; at = at.parentElement) {
    const { boxShadow, filter } = page.defaultView.getComputedStyle(at)
    chain.push({ name: chain.length ? at.classList[0] : "picture", values: [boxShadow, filter], siteLayers: Reflect.get(page.defaultView.HTMLElement.prototype, "style", at).getPropertyValue("${SITE_LAYERS}"), decision: at.getAttribute("${DECISION_ATTRIBUTE}") ?? "undecided" })
  }
  return { alt: image.alt, chain }
})`

export function readPage(page: Page): Promise<PaintedPage> {
  return page.evaluate(`(${READ_PAGE})(document)`)
}

/** The offset of the whole shadow of `auto`, as a box shadow, as a filter, and where it falls only below. */
const FULL_OFFSET = { box: 10, drop: 8, below: 18 }

/** `siteLayers` only tells how many of the painted layers are the site's. */
function describeValue(css: string, siteLayers: string, showsLength: boolean): string {
  if (!/px/.test(css)) return css
  const kind = css.startsWith("drop") ? "drop" : "box"
  const layers = parseShadow(css)
  const siteCount = siteLayers ? parseShadow(siteLayers.slice(1)).length : 0
  const site =
    kind === "box" && layers.length > siteCount ? layers.splice(layers.length - siteCount) : []
  const { color, y, spread } = layers[layers.length - 1]
  const isBelow = layers.length === 2 && spread < -y / 2
  const shape = isBelow ? "below" : kind
  const isOurs = shape !== "box" || layers.length > 2
  const length = showsLength && isOurs && y < FULL_OFFSET[shape] ? " short" : ""
  return `${shape} ${color}${length}${site.length ? ` and ${site[site.length - 1].color}` : ""}`
}

function describeElement({ values, siteLayers }: Painted, showsLength = false): string {
  const painted = values.filter((value) => value !== "none")
  return painted.map((css) => describeValue(css, siteLayers, showsLength)).join(", ")
}

/** Why the script gave a picture no shadow. Without this, a crash would pass for a decision. */
function describeReason([picture]: Painted[]): string {
  const [word] = picture.decision.split(" ")
  if (word === "undecided" && describeElement(picture)) return ""
  return word === "casts" || word === "card" ? "" : ` (${word})`
}

/**
 * Every shadow on or around each picture, by its alt text: `card box #rrggbb`, with ` and #rrggbb`
 * if the site's own layers follow ours. The details are ` short`, and a reason such as ` (tile)`.
 */
export function describePage(pictures: PaintedPage, showsDetails = false): Record<string, string> {
  const describe = (element: Painted): string[] =>
    describeElement(element) ? [`${element.name} ${describeElement(element, showsDetails)}`] : []
  return Object.fromEntries(
    pictures.map(({ alt, chain }) => [
      alt,
      (chain.flatMap(describe).join(" + ") || "none") + (showsDetails ? describeReason(chain) : ""),
    ]),
  )
}

export async function readShadowsAround(page: Page): Promise<Record<string, string>> {
  return describePage(await readPage(page))
}

/** What each picture's own element paints: `box #rrggbb`, `drop #rrggbb` or `none`. */
export async function readPaintedShadows(page: Page): Promise<Record<string, string>> {
  const pictures = await readPage(page)
  return Object.fromEntries(
    pictures.map(({ alt, chain }) => [alt, describeElement(chain[0]) || "none"]),
  )
}

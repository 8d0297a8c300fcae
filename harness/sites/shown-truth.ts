import { join } from "node:path"
import { differenceEuclidean } from "culori"
import fc from "fast-check"
import { parseShadow, smoothShadow, type ShadowStyle } from "gatsby-plugin-smooth-shadow"
import { analyzeImage } from "gatsby-plugin-smooth-shadow/image"
import type { Files } from "../scratch"
import { createQueryPage, type Site } from "./site"

// Compares the three ways that follow a picture by themselves with the file that Gatsby wrote, and with
// the size in its image data. The site needs `SHOWN_OPTIONS`.

/** The long shape shrinks for any picture under 400px, so that a wrong size shows. */
export const SHOWN_OPTIONS = { auto: { preset: "smooth" } }

type Args = Record<string, unknown>

export interface ShownCase {
  /** The name of a file in `images`, or of a node of the type `Remote`. */
  name: string
  isRemote?: boolean
  /** As the props of `StaticImage` would spell them. */
  args: Args
}

const LAYOUT = fc.constantFrom("constrained", "constrained", "fixed", "fullWidth")
const FIT = fc.constantFrom("cover", "contain", "fill", "inside", "outside")
const LENGTH = fc.constantFrom(60, 150, 240, 600)
const RATIO = fc.constantFrom(0.6, 1, 4)
const SIZE = fc.oneof(
  fc.record({ width: LENGTH, height: LENGTH }, { requiredKeys: [] }),
  fc.record({ width: LENGTH, height: LENGTH }),
  fc.record({ width: LENGTH, aspectRatio: RATIO }, { requiredKeys: ["aspectRatio"] }),
  fc.record({ height: LENGTH, aspectRatio: RATIO }),
)
const TRANSFORMS = fc.record(
  {
    fit: FIT,
    cropFocus: fc.constantFrom("center", "west", "southeast"),
    grayscale: fc.constantFrom(false, false, true),
    rotate: fc.constantFrom(0, 180),
  },
  { requiredKeys: [] },
)
const OUTPUT = fc.record(
  {
    transformOptions: TRANSFORMS,
    backgroundColor: fc.constantFrom("transparent", "#c82828", ""),
    formats: fc.constantFrom(["auto"], ["auto", "webp"], ["jpg"]),
  },
  { requiredKeys: [] },
)

export function generateLocalCases(names: string[], seed: number, count: number): ShownCase[] {
  const parts = fc.tuple(fc.constantFrom(...names), LAYOUT, SIZE, OUTPUT)
  return fc
    .sample(fc.noBias(parts), { seed, numRuns: count })
    .map(([name, layout, size, output]) => ({ name, args: { layout, ...size, ...output } }))
}

export function generateRemoteCases(name: string, seed: number, count: number): ShownCase[] {
  // A RemoteFile needs a width or a height, and has no fit `inside`.
  const size = SIZE.filter((each) => "width" in each || "height" in each)
  return fc
    .sample(
      fc.noBias(
        fc.tuple(
          LAYOUT,
          size,
          FIT.filter((fit) => fit !== "inside"),
        ),
      ),
      { seed, numRuns: count },
    )
    .map(([layout, size, fit]) => ({ name, isRemote: true, args: { layout, ...size, fit } }))
}

/** The `defaults` of gatsby-plugin-sharp. */
export function generateSharpDefaults(seed: number): Args {
  const backgrounds = fc.constantFrom("transparent", "#28c828")
  const [[fit, backgroundColor]] = fc.sample(fc.noBias(fc.tuple(FIT, backgrounds)), {
    seed,
    numRuns: 1,
  })
  return { transformOptions: { grayscale: true, fit }, backgroundColor }
}

function writeValue(name: string, value: unknown): string {
  if (Array.isArray(value)) return `[${value.map((each) => writeValue(name, each))}]`
  if (typeof value === "object") return `{ ${writeArguments(value as Args)} }`
  const isEnum = ["layout", "fit", "cropFocus", "formats"].includes(name)
  return isEnum ? String(value).replace("W", "_W").toUpperCase() : JSON.stringify(value)
}

function writeArguments(args: Args): string {
  return Object.entries(args)
    .map(([name, value]) => `${name}: ${writeValue(name, value)}`)
    .join(", ")
}

/** Few files keep the build short. */
const ONE_FILE = { outputPixelDensities: [1], breakpoints: [600], quality: 90 }
const FIELD = "smoothShadow(source: OVERALL, responsive: true) { style { boxShadow filter } }"

function writeSelection({ name, isRemote, args }: ShownCase): string {
  const written = writeArguments({ ...args, ...ONE_FILE })
  return isRemote
    ? `remote(name: { eq: "${name}" }) { data: gatsbyImage(${written}, formats: [AUTO]) ${FIELD} }`
    : `file(relativePath: { eq: "${name}" }) { image: childImageSharp { data: gatsbyImageData(${written}) ${FIELD} } }`
}

function writeStaticImages({ name, isRemote, args }: ShownCase): string {
  const props = Object.entries({ ...args, ...ONE_FILE, src: `../../images/${name}`, alt: "" })
    .map(([name, value]) => `${name}={${JSON.stringify(value)}}`)
    .join(" ")
  const explicit = 'smoothShadow={{ source: "overall" }}'
  return isRemote ? "[]" : `[<StaticImage ${props} ${explicit} />, <StaticImage ${props} />]`
}

export function createShownPages(cases: ShownCase[]): Files {
  return {
    "src/pages/shown.js": createQueryPage(
      `{ ${cases.map((each, i) => `case${i}: ${writeSelection(each)}`).join("\n")} }`,
    ),
    "src/pages/shown-static.js": `import * as React from "react"
      import { StaticImage } from "gatsby-plugin-image"
      export default function Page() {
        const props = [${cases.map(writeStaticImages).join(",\n")}].map((pair) => pair.map(({ props }) => props))
        return <script id="props" type="application/json" dangerouslySetInnerHTML={{ __html: JSON.stringify(props) }} />
      }`,
  }
}

interface ImageData {
  layout: string
  width: number
  height: number
  images: { fallback: { src: string }; sources: { srcSet: string }[] }
  smoothShadow?: Record<string, string>
}

interface Look {
  color: string
  isCutout: boolean
  /** The share of the shape's full length. */
  size: number
}

/** The outermost offset of the long shape, and of the filters that imitate it, in px. */
const FULL_OFFSET = {
  box: 100,
  filter: readOffset(smoothShadow({ ...smoothShadow("red"), cutout: true }).style.filter),
}

function readOffset(css: string): number {
  return Math.max(...parseShadow(css).map(({ y }) => y))
}

function readStyle({ boxShadow = "", filter = "" }: ShadowStyle): Look {
  const isCutout = filter.includes("drop-shadow")
  // A responsive shadow has its full length in a wide container.
  const css = (isCutout ? filter : boxShadow).replace(/min\(1px,[^)]*\)/g, "1px")
  const size = readOffset(css) / FULL_OFFSET[isCutout ? "filter" : "box"]
  return { color: parseShadow(css)[0].color, isCutout, size }
}

function readAutoStyle(style: Record<string, string> = {}): Look {
  const isCutout = "--smooth-shadow-filter" in style
  const hasShadow = isCutout || "--smooth-shadow" in style
  return {
    color: `rgb(${style["--ss-light"] ?? "93 93 93"})`,
    isCutout,
    size: hasShadow ? Number(style["--ss-size"] ?? 1) : 0,
  }
}

/** A browser takes the first source. */
function findShownFile(site: Site, { images: { sources, fallback } }: ImageData): string {
  const [url] = (sources[0]?.srcSet ?? fallback.src).split(/[ ?]/)
  return join(site.folder, "public", decodeURIComponent(url))
}

async function listFaults(site: Site, data: ImageData, look: Look): Promise<string[]> {
  const colors = await analyzeImage(findShownFile(site, data))
  const { color } = smoothShadow(colors, { source: "overall" })
  const side = data.layout === "fullWidth" ? 1000 : Math.min(data.width, data.height)
  // Sizes come in steps, and rounding to whole pixels may cross one. Filters are fitted anew for each.
  const sizes = [0.97, 1.03].map(
    (margin) => readOffset(smoothShadow("red", { width: side * margin }).boxShadow) / 100,
  )
  const hasSize = sizes.some((size) => Math.abs(look.size / size - 1) < 0.15)
  return [
    differenceEuclidean("oklab")(color, look.color) > 0.05 && `colour ${look.color} for ${color}`,
    colors.cutout !== look.isCutout && `cut-out ${look.isCutout} for ${colors.cutout}`,
    !hasSize && `size ${look.size} for ${sizes[0]}`,
  ].filter((fault) => fault !== false)
}

interface Queried {
  data: ImageData
  smoothShadow: { style: ShadowStyle }
  image?: Queried
}

interface StaticProps {
  __imageData: ImageData
  style: Record<string, string>
}

/** Gives one line for each comparison. That of a right shadow ends in "right". */
export async function compareShown(site: Site, cases: ShownCase[]): Promise<string[]> {
  const results = site.data("shown") as Record<string, Queried>
  const html = site.read("public/shown-static/index.html")
  const elements = JSON.parse(/id="props".*?>(.*?)<\/script>/s.exec(html)![1]) as StaticProps[][]
  const lines: string[] = []
  for (const [i, { name, args }] of cases.entries()) {
    const { data, smoothShadow } = results[`case${i}`].image ?? results[`case${i}`]
    const [explicit, automatic] = elements[i]
    const ways: [string, ImageData, Look][] = [
      ["the field", data, readStyle(smoothShadow.style)],
      ["auto", data, readAutoStyle(data.smoothShadow)],
    ]
    if (explicit)
      ways.push(
        ["StaticImage", explicit.__imageData, readStyle(explicit.style)],
        ["StaticImage under auto", automatic.__imageData, readAutoStyle(automatic.style)],
      )
    for (const [way, imageData, look] of ways) {
      const faults = await listFaults(site, imageData, look)
      lines.push(`${way}, ${name}, ${writeArguments(args)}: ${faults.join(", ") || "right"}`)
    }
  }
  return lines
}

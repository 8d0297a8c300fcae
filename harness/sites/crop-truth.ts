import { join } from "node:path"
import { differenceEuclidean } from "culori"
import type { ImageColors } from "gatsby-plugin-smooth-shadow"
import sharp from "sharp"
import { analyzeImage } from "gatsby-plugin-smooth-shadow/image"
import { createQueryPage, type Site } from "./site"

const square = (transforms: string): string =>
  `width: 400, height: 400, transformOptions: { ${transforms} }`
const whole = (transforms: string): string => `width: 400, transformOptions: { ${transforms} }`

export const CROPS = {
  Fits: ["CONTAIN", "FILL", "INSIDE", "OUTSIDE"].map((fit) => square(`fit: ${fit}`)),
  "Crops at a fixed place": [
    ...["CENTER", "WEST", "SOUTHEAST"].map((focus) => square(`cropFocus: ${focus}`)),
    "height: 150, aspectRatio: 3, transformOptions: { cropFocus: NORTH }",
  ],
  "Crops by attention": ["width: 400, height: 400", "width: 300, aspectRatio: 0.6"],
  "Crops by entropy": [square("cropFocus: ENTROPY")],
  Grayscale: [whole("grayscale: true")],
  Duotone: ["", ", opacity: 50"].map((opacity) =>
    whole(`duotone: { highlight: "#f00e2e", shadow: "#192550"${opacity} }`),
  ),
  Rotation: [whole("rotate: 90"), square("rotate: 200, cropFocus: EAST")],
}

/** Gatsby's own trim needs a sharp before 0.33. */
export const TRIMS = [whole("trim: 10"), square("trim: 10, cropFocus: WEST")]

const COLORS = "dominantColor vibrantColor cutout edges { top right bottom left }"

/** It is mostly blue, but a crop by attention takes its orange end. */
const PHONE_PHOTO = `<svg xmlns="http://www.w3.org/2000/svg" width="480" height="360">
  <path d="M0 0h480v360H0z" fill="#1868c8"/><path d="M0 0h180v360H0z" fill="#d88858"/>
  <path d="M20 0v360M60 0v360M100 0v360" stroke="#c87038" stroke-width="8"/></svg>`

export function drawPhonePhoto(orientation: number): Promise<Buffer> {
  return sharp(Buffer.from(PHONE_PHOTO)).withMetadata({ orientation }).jpeg().toBuffer()
}

/** A page that asks Gatsby and the plugin for every image under each list of arguments. */
export function createCropsPage(cases: string[], filter = "{}"): string {
  const fields = cases.map(
    (
      args,
      i,
    ) => `data${i}: gatsbyImageData(${args}, formats: [AUTO], outputPixelDensities: [1], quality: 90, placeholder: NONE)
      shadow${i}: smoothShadow(${args}) { ${COLORS} }`,
  )
  return createQueryPage(
    `{ allImageSharp(filter: ${filter}) { nodes { parent { ... on File { base } } ${fields.join("\n")} } } }`,
  )
}

export interface Comparison {
  name: string
  args: string
  /** OKLab distances from the colours of the file that Gatsby rendered. */
  misses: Record<string, number>
  isCutoutRight: boolean
}

export async function compareCrops(
  site: Site,
  page: string,
  cases: string[],
): Promise<Comparison[]> {
  const { allImageSharp } = site.data(page) as {
    allImageSharp: { nodes: Record<string, unknown>[] }
  }
  const flat = ({ dominantColor, vibrantColor, edges }: ImageColors): Record<string, string> => ({
    dominantColor,
    vibrantColor,
    ...edges,
  })
  const comparisons: Comparison[] = []
  for (const node of allImageSharp.nodes) {
    for (const [i, args] of cases.entries()) {
      const { src } = (node[`data${i}`] as { images: { fallback: { src: string } } }).images
        .fallback
      const truth = await analyzeImage(join(site.folder, "public", decodeURIComponent(src)))
      const ours = node[`shadow${i}`] as ImageColors
      const misses = Object.entries(flat(truth)).map(([key, hex]) => [
        key,
        differenceEuclidean("oklab")(hex, flat(ours)[key]),
      ])
      const name = (node.parent as { base: string }).base
      comparisons.push({
        name,
        args,
        misses: Object.fromEntries(misses),
        isCutoutRight: truth.cutout === ours.cutout,
      })
    }
  }
  return comparisons
}

export function findMismatches(comparisons: Comparison[]): Comparison[] {
  return comparisons.filter(
    ({ misses, isCutoutRight }) => !isCutoutRight || Math.max(...Object.values(misses)) > 0.05,
  )
}

/** Unequal fields of flat colour, so that every crop has other colours, and none is a near tie. */
export const SCENE = `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="640">
  <rect width="1200" height="640" fill="#2858b8"/><rect x="980" width="220" height="640" fill="#e8a828"/>
  <rect width="200" height="640" fill="#389858"/><circle cx="1090" cy="330" r="60" fill="#f8f8f8"/>
  <circle cx="1090" cy="330" r="30" fill="#181818"/></svg>`

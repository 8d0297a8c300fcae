import { readdirSync } from "node:fs"
import { join } from "node:path"
import sharp, { type Sharp } from "sharp"
import { ROOT, createScratchFolder } from "../harness/scratch"

const ENCODERS = {
  "progressive JPEG": (image: Sharp) => image.jpeg({ quality: 85, progressive: true }),
  "baseline JPEG": (image: Sharp) => image.jpeg({ quality: 85 }),
  PNG: (image: Sharp) => image.png(),
  WebP: (image: Sharp) => image.webp({ effort: 1 }),
}

export type Format = keyof typeof ENCODERS
export const FORMATS = Object.keys(ENCODERS) as Format[]

/** Grain, so that a drawing costs a decoder as much as a photograph does. */
function addGrain(path: string): Sharp {
  const size = { width: 2400, height: 1800 }
  const noise = { type: "gaussian", mean: 128, sigma: 12 } as const
  const create = { ...size, channels: 3, background: "grey", noise } as const
  return sharp(path)
    .flatten({ background: "white" })
    .resize(size)
    .composite([{ input: { create }, blend: "overlay" }])
    .removeAlpha()
}

export function listImages(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => /\.(jpe?g|png|webp|avif|tiff?)$/i.test(name))
  if (names.length === 0) throw new Error(`${folder} holds no images.`)
  return names.map((name) => join(folder, name))
}

/** The images of a folder, or else the demo's, saved again in one format. Gives their paths. */
export async function createCorpus(
  format: Format,
  folder?: string,
  orientation?: number,
): Promise<string[]> {
  const target = createScratchFolder()
  const paths: string[] = []
  for (const source of listImages(folder ?? join(ROOT, "src/images"))) {
    const image = folder ? sharp(source) : addGrain(source)
    const path = join(target, `${paths.length}.${format.split(" ").pop()?.toLowerCase()}`)
    await ENCODERS[format](orientation ? image.withMetadata({ orientation }) : image).toFile(path)
    paths.push(path)
  }
  return paths
}

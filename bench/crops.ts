import { readFileSync } from "node:fs"
import { basename, join } from "node:path"
import { compareCrops, CROPS, createCropsPage, type Comparison } from "../harness/sites/crop-truth"
import { ROOT } from "../harness/scratch"
import { Site } from "../harness/sites/site"
import { listImages } from "./corpus"
import { startTable } from "./report"

export async function benchCrops(folder = join(ROOT, "src/images")): Promise<void> {
  const cases = Object.values(CROPS).flat()
  const images = listImages(folder).map((path) => [`images/${basename(path)}`, readFileSync(path)])
  const site = await Site.create({
    ...Object.fromEntries(images),
    "src/pages/index.js": createCropsPage(cases),
  })
  await site.build()
  const comparisons = await compareCrops(site, "index", cases)

  const row = startTable(
    "Colours within 0.05 in OKLab of the file that Gatsby renders",
    "Arguments",
    "Dominant",
    "Vibrant",
    "Edges",
  )
  for (const [name, group] of Object.entries(CROPS)) {
    const share = (...keys: string[]): string => {
      const misses = comparisons
        .filter(({ args }) => group.includes(args))
        .flatMap((each: Comparison) => keys.map((key) => each.misses[key]))
      return `${misses.filter((miss) => miss <= 0.05).length} of ${misses.length}`
    }
    row(
      name,
      share("dominantColor"),
      share("vibrantColor"),
      share("top", "right", "bottom", "left"),
    )
  }
}

import {
  buildLayers,
  presets,
  toBoxShadow,
  toDropShadow,
  type Layer,
} from "gatsby-plugin-smooth-shadow"
import { launchChromium } from "../harness/browser/launch"
import { getMaxDifference, paintBox } from "../harness/browser/pixels"
import { createRandom } from "../scripts/pictures/canvas"
import { median, startTable } from "./report"

export async function benchFilters(): Promise<void> {
  const random = createRandom(1)
  const curves = Array.from({ length: 100 }, () => {
    const y = Math.round(4 + random() ** 1.5 * 96)
    return buildLayers({
      layers: Math.floor(random(2, 9)),
      x: random() < 0.35 ? Math.round(random(-y, y)) : 0,
      y,
      blur: Math.round(y * random(0.8, 2)),
      opacity: random(0.05, 0.25),
      reverseOpacity: random() < 0.25,
    })
  })
  const isFine = ([innermost]: Layer[]): boolean => innermost.blur < 1.05
  const groups = {
    "The presets": Object.keys(presets).map((preset) => buildLayers({ preset })),
    "Curves whose finest blur is over 1px": curves.filter((layers) => !isFine(layers)),
    "Curves with a blur of 1px or less": curves.filter(isFine),
  }

  const browser = await launchChromium()
  const page = await browser.newPage()
  const row = startTable(
    "Filters against box-shadow, of 255",
    "Shapes",
    "Within 6",
    "Median",
    "Worst",
  )
  for (const [name, shapes] of Object.entries(groups)) {
    const differences: number[] = []
    for (const layers of shapes) {
      const box = await paintBox(page, `box-shadow: ${toBoxShadow(layers)}`)
      differences.push(
        getMaxDifference(box, await paintBox(page, `filter: ${toDropShadow(layers)}`)),
      )
    }
    const close = differences.filter((difference) => difference <= 6).length
    row(name, `${close} of ${shapes.length}`, median(differences), Math.max(...differences))
  }
  await browser.close()
}

import { SIDES } from "../color/image-colors"
import type { Pixels } from "./pixels"
import { maxBy, squaredDistance, collectSwatches, swatchToHex, type Swatch } from "./swatches"

const SAME_COLOR_DISTANCE = 0.04

/** Least share of a side that a colour must cover. If less of it matches the page, the edge is still seen. */
const MIN_SIDE_SHARE = 0.4

/** Least share of each side that a ground must cover. A logo may touch the edge here and there. */
const MIN_GROUND_SHARE = 0.6

const SAMPLES = 200

/** For each side that has one, the colour that makes up at least this share of its outermost pixels. */
function listSideColors(pixels: Pixels, minShare: number): Swatch[] {
  const { width, height } = pixels
  const whole = { left: 0, top: 0, right: width, bottom: height }
  const lines = {
    top: { bottom: 1 },
    right: { left: width - 1 },
    bottom: { top: height - 1 },
    left: { right: 1 },
  }
  return SIDES.flatMap((side) => {
    const swatches = collectSwatches(pixels, { ...whole, ...lines[side] }, SAMPLES)
    const commonest = maxBy(swatches, (swatch) => swatch.share)
    const alike = swatches.filter(
      (swatch) => squaredDistance(swatch, commonest) < SAME_COLOR_DISTANCE ** 2,
    )
    return alike.reduce((sum, { share }) => sum + share, 0) >= minShare ? [commonest] : []
  })
}

/** The colours that each make up much of one side's outermost pixels. */
export function findRimColors(pixels: Pixels): string[] {
  return Array.from(new Set(listSideColors(pixels, MIN_SIDE_SHARE).map(swatchToHex)))
}

/** The one colour that runs all around a picture, as the ground of a logo does. */
export function findGroundColor(pixels: Pixels): string | undefined {
  const sides = listSideColors(pixels, MIN_GROUND_SHARE)
  const matching = sides.filter(
    (side) => squaredDistance(side, sides[0]) < SAME_COLOR_DISTANCE ** 2,
  )
  return matching.length === SIDES.length ? swatchToHex(sides[0]) : undefined
}

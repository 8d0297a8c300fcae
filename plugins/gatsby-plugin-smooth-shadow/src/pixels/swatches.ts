import { convertLrgbToOklab, convertRgbToLrgb } from "culori/fn"
import { rgbToHex } from "../color/hex"
import { BIN_COUNT, getBin, countChannels, type Pixels, type Region } from "./pixels"

/** The pixels of one histogram bin: their mean colour, in sRGB (0 to 255) and in OKLab. */
export interface Swatch {
  red: number
  green: number
  blue: number
  l: number
  a: number
  b: number
  chroma: number
  /** Of the region's visible pixels, from 0 to 1. */
  share: number
}

/** The linear light of each 8-bit sRGB value. */
export const LINEAR = Float64Array.from(
  { length: 256 },
  (_, value) => convertRgbToLrgb({ r: value / 255, g: 0, b: 0 }).r,
)

/** Weight, then weighted red, green and blue, for each bin. All zero between calls. 32 bits would overflow at 66,000 pixels. */
const sums = new Float64Array(BIN_COUNT * 4)

function createSwatch(slot: number, total: number): Swatch {
  const weight = sums[slot]
  const red = Math.round(sums[slot + 1] / weight)
  const green = Math.round(sums[slot + 2] / weight)
  const blue = Math.round(sums[slot + 3] / weight)
  const { l, a, b } = convertLrgbToOklab({ r: LINEAR[red], g: LINEAR[green], b: LINEAR[blue] })
  return { red, green, blue, l, a, b, chroma: Math.sqrt(a * a + b * b), share: weight / total }
}

/** The colours of a region, weighed by alpha, from about `samples` evenly spaced pixels. */
export function collectSwatches(pixels: Pixels, region: Region, samples: number): Swatch[] {
  const { data, width } = pixels
  const channels = countChannels(pixels)
  const area = (region.right - region.left) * (region.bottom - region.top)
  const step = Math.max(1, Math.round(Math.sqrt(area / samples)))
  const slots: number[] = []
  let total = 0

  for (let y = region.top, row = 0; y < region.bottom; y += step, row++) {
    // Rows start at different columns, so that fine stripes are not missed.
    for (let x = region.left + (row % step); x < region.right; x += step) {
      const offset = (y * width + x) * channels
      const weight = channels === 4 ? data[offset + 3] : 255
      if (weight === 0) continue
      const slot = getBin(data, offset) * 4
      if (sums[slot] === 0) slots.push(slot)
      sums[slot] += weight
      sums[slot + 1] += weight * data[offset]
      sums[slot + 2] += weight * data[offset + 1]
      sums[slot + 3] += weight * data[offset + 2]
      total += weight
    }
  }
  const swatches = slots.map((slot) => createSwatch(slot, total))
  sums.fill(0)
  return swatches
}

type Lab = Pick<Swatch, "l" | "a" | "b">

/** The squared distance in OKLab. */
export function squaredDistance(from: Lab, to: Lab): number {
  return (from.l - to.l) ** 2 + (from.a - to.a) ** 2 + (from.b - to.b) ** 2
}

export function maxBy(swatches: Swatch[], score: (swatch: Swatch) => number): Swatch {
  let winner = swatches[0]
  let highest = -Infinity
  for (const swatch of swatches) {
    const value = score(swatch)
    if (value > highest) [winner, highest] = [swatch, value]
  }
  return winner
}

/** The swatch nearest to the weighted mean. Unlike the mean, it is a colour that the picture has. */
export function findTypical(swatches: Swatch[], getWeight: (swatch: Swatch) => number): Swatch {
  let [l, a, b, total] = [0, 0, 0, 0]
  for (const swatch of swatches) {
    const weight = getWeight(swatch)
    l += swatch.l * weight
    a += swatch.a * weight
    b += swatch.b * weight
    total += weight
  }
  const mean = { l: l / total, a: a / total, b: b / total }
  return maxBy(swatches, (swatch) => -squaredDistance(swatch, mean))
}

export function swatchToHex({ red, green, blue }: Swatch): string {
  return rgbToHex(red, green, blue)
}

import { clamp } from "../../../color/clamp"
import type { Layer } from "../../layer"

// Predicts what Chromium paints around a reference box at one device pixel per px. Its rounding
// rules matter to small shadows; e2e/slow/drop-shadow.test.ts holds them against real screenshots.

const WIDTH = 300
const HEIGHT = 200

/** Stands in for a hard edge, so that nothing is divided by zero. */
const MIN_SIGMA = 0.14

/** Measured: a filter's 8-bit passes lose this much. */
const FILTER_STRENGTH = 0.98

/** The distances from a corner, in px, at which each side is sampled. */
const FROM_CORNER = [0.5, 2.5, 10.5, 40.5]
const ALONG_SIDE = FROM_CORNER.length * 2 + 1

/** One `drop-shadow()`, with the standard deviation that gets painted. */
export interface Filter {
  x: number
  y: number
  sigma: number
  opacity: number
}

/** The pixels that are sampled around the box. Each point holds an index into `xs` and one into `ys`. */
interface Probes {
  xs: number[]
  ys: number[]
  points: [number, number][]
}

export function createProbes(reach: number): Probes {
  const distances: number[] = []
  for (let d = 0; d <= reach + 1; d = Math.ceil(d * 1.4 + 0.1)) distances.push(d + 0.5)
  const along = (size: number): number[] => [
    size / 2,
    ...FROM_CORNER.flatMap((d) => [d, size - d]),
    ...distances.flatMap((d) => [-d, size + d]),
  ]
  const [xs, ys] = [along(WIDTH), along(HEIGHT)]
  const ring = (index: number): number => (index - ALONG_SIDE) >> 1

  // Lines straight out from each side, and the diagonals out from the corners.
  const points = xs.flatMap((_, i) =>
    ys.flatMap((_, j): [number, number][] =>
      ring(i) < 0 !== ring(j) < 0 || (ring(i) >= 0 && ring(i) === ring(j)) ? [[i, j]] : [],
    ),
  )
  return { xs, ys, points }
}

/** The normal distribution's integral, as three box blurs approximate it. */
function normalCdf(z: number): number {
  const t = Math.abs(z) / 2
  const tail = t > 1.5 ? 0 : t > 0.5 ? (1.5 - t) ** 3 / 6 : 0.5 - 0.75 * t + (t * t * t) / 3
  return z > 0 ? 1 - tail : tail
}

function blurProfile(at: number[], from: number, to: number, sigma: number): number[] {
  const width = Math.max(sigma, MIN_SIGMA)
  return at.map((p) => Math.max(0, normalCdf((p - from) / width) - normalCdf((p - to) / width)))
}

/** A box-shadow along one axis, as Skia's blurred rectangle draws it. */
function boxProfile(at: number[], from: number, to: number, blur: number): number[] {
  if (blur < 0.34) return at.map((p) => clamp(Math.min(p - from, to - p) + 0.5, 0, 1))

  const sigma = blur / 2
  const [start, end] = [Math.round(from), Math.round(to)]
  const kernel = Math.ceil(6 * sigma)
  const solidInside = (values: number[]): number[] =>
    values.map((n, i) => (at[i] > start && at[i] < end ? 1 : n))
  if (kernel % 2 === 0 || from === start) {
    const values = blurProfile(at, start, end, sigma)
    return blur > 1 ? values : solidInside(values)
  }
  // An odd kernel at a fractional offset loses a pixel of width, and some of its strength.
  const shift = 3 * sigma - (kernel - 1) / 2
  const strength = normalCdf(3 - 1.5 / sigma)
  const values = blurProfile(at, start + shift, end + shift - 1, sigma)
  return blur > 1 ? values.map((n) => Math.min(n, strength)) : solidInside(values)
}

/** The darkness at each probe under `box-shadow`, from 0 to 1. */
export function paintBoxShadow(layers: readonly Layer[], { xs, ys, points }: Probes): Float64Array {
  const light = new Float64Array(points.length).fill(255)
  for (const { x, y, blur, spread, opacity } of [...layers].reverse()) {
    const across = boxProfile(xs, x - spread, WIDTH + x + spread, blur)
    const down = boxProfile(ys, y - spread, HEIGHT + y + spread, blur)
    points.forEach(([i, j], p) => {
      // Blending is in 8 bits and rounds down, which adds up over the layers.
      const alpha = Math.floor(Math.round(opacity * 255) * across[i] * down[j] + 0.1)
      light[p] = Math.floor((light[p] * (256 - alpha)) / 256)
    })
  }
  return light.map((level) => 1 - level / 255)
}

/**
 * The darkness at each probe under a chain of filters. Each filter also shadows the ones before
 * it, so the box appears once for every subset of the chain, with that subset's offsets and
 * variances added up. A subset is a bit mask, and the filters are folded in one at a time.
 */
export function paintFilters(filters: readonly Filter[], { xs, ys, points }: Probes): Float64Array {
  const copies = [{ x: 0, y: 0, sigma: 0 }]
  for (const { x, y, sigma } of filters) {
    copies.push(
      ...copies.map((c) => ({ x: c.x + x, y: c.y + y, sigma: Math.hypot(c.sigma, sigma) })),
    )
  }
  const across = copies.map(({ x, sigma }) => blurProfile(xs, x, WIDTH + x, sigma))
  const down = copies.map(({ y, sigma }) => blurProfile(ys, y, HEIGHT + y, sigma))
  // Two copies that share a blur overlap more than independent ones (Sheppard's formula).
  const correlation = copies.map(({ sigma }, mask) =>
    sigma ? Math.asin(Math.min(1, copies[mask & (mask - 1)].sigma / sigma)) / (Math.PI / 2) : 0,
  )

  const getOverlap = (a: number, b: number, strength: number): number =>
    a * b + strength * (Math.min(a, b) - a * b)

  const box = new Float64Array(copies.length)
  const stack = new Float64Array(copies.length)
  const darkness = new Float64Array(points.length)
  for (let p = 0; p < points.length; p++) {
    const [i, j] = points[p]
    for (let mask = 0; mask < box.length; mask++) {
      stack[mask] = box[mask] = across[mask][i] * down[mask][j]
    }
    for (let f = 0, bit = 1; f < filters.length; f++, bit *= 2) {
      for (let over = 0; over < box.length; over += 2 * bit) {
        const under = over + bit
        const overlap =
          getOverlap(across[over][i], across[under][i], correlation[under]) *
            getOverlap(down[over][j], down[under][j], correlation[under]) -
          box[over] * box[under]
        stack[over] += filters[f].opacity * (stack[under] * (1 - stack[over]) - overlap)
      }
    }
    darkness[p] = stack[0] * FILTER_STRENGTH
  }
  return darkness
}

/** A filter is three box blurs of one whole width, 1.88 times its length (Filter Effects 1). */
const WIDTH_PER_LENGTH = 1.88

/** The standard deviation painted for a width. A width of 1 is no blur. */
export function widthToSigma(width: number): number {
  const last = width % 2 ? width : width + 1
  return Math.sqrt((2 * (width ** 2 - 1) + last ** 2 - 1) / 12)
}

export function sigmaToWidth(sigma: number): number {
  const below = Math.max(1, Math.floor(sigma * 2))
  return sigma - widthToSigma(below) <= widthToSigma(below + 1) - sigma ? below : below + 1
}

export function widthToLength(width: number): number {
  return width === 1 ? 0 : width / WIDTH_PER_LENGTH
}

import { clamp } from "../../../color/clamp"
import { mapSides, SIDES, type Side } from "../../../color/image-colors"
import { averageColors } from "../../../color/mean"
import { memoize } from "../../../input/memoize"
import { BLACK, isVisibleOutside, roundLayer, type Layer } from "../../layer"
import { measureReach } from "../../reach"
import { solveLeastSquares } from "./least-squares"
import {
  widthToLength,
  sigmaToWidth,
  widthToSigma,
  paintBoxShadow,
  paintFilters,
  createProbes,
  type Filter,
} from "./paint-model"

/** Every filter is another pass over the element's pixels. */
const MAX_FILTERS = 4

/** The search ends at this predicted pixel difference, of 255. The model itself is off by about 3. */
const MAX_ERROR = 3

/** Below this many px, one step is so large a share of a value that its neighbours are tried too. */
const COARSE_BELOW = 6

const FIELDS = 4
const [X, SIGMA, OPACITY] = [0, 2, 3]

/** In px. A filter has no spread, so its blur is the same on every side, and needs this much more room on some. */
const SIDE_SLACK = 4

type Room = Record<Side, number>

/** How far a filter may reach past each side. No side has more than the furthest reach of the layers. */
function measureRoom(layers: readonly Layer[]): Room {
  const reach = measureReach(layers)
  const furthest = Math.max(...Object.values(reach))
  return mapSides((side) => Math.min(furthest, reach[side] + SIDE_SLACK))
}

/** Moves and sharpens a filter until its blur, which is twice its sigma, stays in the room. */
function confine(filter: Filter, { top, right, bottom, left }: Room): Filter {
  const [x, y] = [clamp(filter.x, -left, right), clamp(filter.y, -top, bottom)]
  const maxBlur = Math.min(top + y, right - x, bottom - y, left + x)
  return { ...filter, x, y, sigma: Math.min(filter.sigma, maxBlur / 2) }
}

function valuesToFilters(values: readonly number[], room: Room): Filter[] {
  return Array.from({ length: values.length / FIELDS }, (_, index) => {
    const [x, y, sigma, opacity] = values.slice(index * FIELDS)
    return confine({ x, y, sigma: Math.abs(sigma), opacity: clamp(opacity, 0, 1) }, room)
  })
}

/** A first guess: the layers cut into `count` runs from small to large, each run averaged. */
function guessValues(layers: readonly Layer[], count: number): number[] {
  const size = ({ x, y, blur }: Layer): number => Math.hypot(x, y) + blur
  const sorted = [...layers].sort((a, b) => size(a) - size(b))
  return Array.from({ length: count }, (_, index) => {
    const [from, to] = [index, index + 1].map((n) => (n * sorted.length) / count)
    const run = sorted.slice(Math.floor(from), Math.ceil(to))
    const total = run.reduce((sum, layer) => sum + layer.opacity, 0)
    const mean = (of: (layer: Layer) => number): number =>
      run.reduce((sum, layer) => sum + (of(layer) * layer.opacity) / total, 0)
    return [
      mean((layer) => layer.x),
      mean((layer) => layer.y),
      Math.max(
        0.4,
        mean((layer) => layer.blur / 2 + Math.max(0, layer.spread)),
      ),
      Math.min(0.95, (total * (to - from)) / run.length),
    ]
  }).flat()
}

/** Chromium paints only whole offsets and certain blurs. This returns the nearest such value, moved by `steps`. */
function snap(value: number, index: number, steps = 0): number {
  if (index % FIELDS !== SIGMA) return Math.round(value) + steps
  return widthToSigma(Math.max(1, sigmaToWidth(Math.abs(value)) + steps))
}

function fitChain(
  layers: readonly Layer[],
  count: number,
  room: Room,
): { filters: Filter[]; error: number } {
  const probes = createProbes(Math.max(...Object.values(measureReach(layers))))
  const target = paintBoxShadow(layers, probes)
  // Cubing the errors makes the worst pixel count most, and the worst pixel is what shows.
  const residuals = (values: readonly number[]): Float64Array =>
    paintFilters(valuesToFilters(values, room), probes).map((darkness, p) => {
      const error = (darkness - target[p]) * 255
      return error * error * error
    })
  const measureError = (values: readonly number[]): number =>
    Math.cbrt(residuals(values).reduce((worst, n) => Math.max(worst, Math.abs(n)), 0))

  let values = guessValues(layers, count)
  const straight = layers.every((layer) => layer.x === 0)
  let free = values.map((_, i) => i).filter((i) => !(straight && i % FIELDS === X))
  const stepped = free.filter((i) => i % FIELDS !== OPACITY)
  values = solveLeastSquares(residuals, values, free, 25)

  // Each value that must be snapped is fixed in turn, and the remaining ones are fitted again.
  for (const index of stepped) {
    values[index] = snap(values[index], index)
    free = free.filter((other) => other !== index)
    values = solveLeastSquares(residuals, values, free, 3)
  }

  let error = measureError(values)
  for (const index of [...stepped, ...stepped]) {
    for (const steps of [-1, 1]) {
      if (error <= MAX_ERROR || Math.abs(values[index]) > COARSE_BELOW) break
      const moved = values.map((value, i) => (i === index ? snap(value, index, steps) : value))
      const trial = solveLeastSquares(residuals, moved, free, 4)
      if (measureError(trial) < error) [values, error] = [trial, measureError(trial)]
    }
  }
  return { filters: valuesToFilters(values, room), error }
}

/** Each `sigma` of the result is the length to write, and no longer the one that gets painted. */
function fitInRoom(layers: readonly Layer[], maxCount: number, room: Room): Filter[] {
  let best = fitChain(layers, 1, room)
  for (let count = 2; count <= maxCount && best.error > MAX_ERROR; count++) {
    const next = fitChain(layers, count, room)
    if (next.error < best.error * 0.95) best = next
  }
  return best.filters.map((each) => ({ ...each, sigma: widthToLength(sigmaToWidth(each.sigma)) }))
}

function filterToLayer({ x, y, sigma, opacity }: Filter): Layer {
  return roundLayer({ x, y, blur: sigma * 2, spread: 0, color: BLACK, opacity, inset: false })
}

const fitShape = memoize(
  ({ layers, maxCount }: { layers: Layer[]; maxCount: number }): Layer[] => {
    // A limit can stall the search, so it is set only if a free fit goes over it by more than a pixel.
    const free = fitInRoom(
      layers,
      maxCount,
      mapSides(() => Infinity),
    )
    const [reach, room] = [measureReach(free.map(filterToLayer)), measureRoom(layers)]
    const isTooFar = SIDES.some((side) => reach[side] > room[side] + 1)
    return (isTooFar ? fitInRoom(layers, maxCount, room) : free)
      .map((filter) => filterToLayer(confine(filter, room)))
      .filter((filter) => filter.opacity && (filter.x || filter.y || filter.blur))
  },
  ({ layers, maxCount }) =>
    [
      maxCount,
      layers.map(({ x, y, blur, spread, opacity }) => [x, y, blur, spread, opacity]),
    ].join(),
)

/**
 * The fewest layers without spread that, chained as filters, look like `layers` as a box-shadow.
 * A fit depends on geometry alone, so one serves every image. Several colours share the filters.
 */
export function fitFilters(layers: readonly Layer[]): Layer[] {
  const cast = layers.map(roundLayer).filter(isVisibleOutside)
  const colors = Array.from(new Set(cast.map((layer) => layer.color)))
  const maxCount = Math.max(1, Math.floor(MAX_FILTERS / colors.length))
  return colors.flatMap((color) => {
    const fitted = fitShape({ layers: cast.filter((layer) => layer.color === color), maxCount })
    return fitted.map((layer) => ({ ...layer, color }))
  })
}

/**
 * Fits at most one or two filters. For two, layers of several colours are split into those that
 * fall to the top left and those that fall to the bottom right.
 */
export function fitFewFilters(layers: readonly Layer[], maxCount: 1 | 2): Layer[] {
  const cast = layers.map(roundLayer).filter(isVisibleOutside)
  const isSplit = maxCount === 2 && cast.some((layer) => layer.color !== cast[0].color)
  const halves = [cast.filter(({ x, y }) => x + y < 0), cast.filter(({ x, y }) => x + y >= 0)]
  const groups = (isSplit ? halves : [cast]).filter((group) => group.length)
  return groups.flatMap((group) => {
    const color = averageColors(group)
    return fitShape({ layers: group, maxCount: maxCount / groups.length }).map((layer) => ({
      ...layer,
      color,
    }))
  })
}

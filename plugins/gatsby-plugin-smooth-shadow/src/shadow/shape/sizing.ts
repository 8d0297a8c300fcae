import { isBorder, isVisibleOutside, scaleLayer, type Layer } from "../layer"

/** The most that a shape's outermost offset plus blur may be, as a share of the shorter side. */
const MAX_EXTENT_SHARE = 0.45

/** The least short side of a picture that suits these layers as they are, in px. */
export function getFullSizeSide(layers: Layer[]): number {
  const extents = layers.filter(isVisibleOutside).map(({ x, y, blur }) => Math.hypot(x, y) + blur)
  return Math.max(0, ...extents) / MAX_EXTENT_SHARE
}

/**
 * What one px of a shape may be at most, in hundredths of the picture's width. It is rounded down
 * to two digits, so that many pictures share the same CSS.
 */
export function getWidthLimit(fullSizeSide: number, ratio = 1): number {
  const limit = 100 / (fullSizeSide * Math.max(1, ratio))
  const step = 10 ** (Math.floor(Math.log10(limit)) - 1)
  return Number((Math.floor(limit / step + 1e-9) * step).toPrecision(2))
}

/** It comes in steps of √2, so that many sizes share one fit of filters. */
export function getShrinkFactor(side: number, layers: Layer[]): number {
  const excess = getFullSizeSide(layers) / side
  return excess > 1 + 1e-9 ? 2 ** (-Math.ceil(2 * Math.log2(excess)) / 2) : 1
}

/** Shrinks a shape to suit a small picture. */
export function shrinkToFit(side: number, layers: Layer[]): Layer[] {
  const factor = getShrinkFactor(side, layers)
  return layers.map((layer) => (isBorder(layer) ? layer : scaleLayer(layer, factor)))
}

import { isHex } from "../color/image-colors"
import { round } from "../color/write"
import { createValueError, prefixErrors } from "../input/errors"
import { memoize } from "../input/memoize"
import { booleanRule, isRecord, numberRule, createRule, type Rules } from "../input/rules"

/** One shadow of a stack. Lengths are in px. The first layer is painted on top. */
export interface Layer {
  x: number
  y: number
  blur: number
  spread: number
  /** As `#rrggbb`. */
  color: string
  /** From 0 to 1. */
  opacity: number
  inset: boolean
}

export const BLACK = "#000000"

/** Larger than any valid arguments can produce, and too small to be printed with an exponent. */
const MAX_LAYER_LENGTH = 1e8

const layerRules: Rules<Layer> = {
  x: numberRule(-MAX_LAYER_LENGTH, MAX_LAYER_LENGTH),
  y: numberRule(-MAX_LAYER_LENGTH, MAX_LAYER_LENGTH),
  blur: numberRule(0, MAX_LAYER_LENGTH),
  spread: numberRule(-MAX_LAYER_LENGTH, MAX_LAYER_LENGTH),
  color: createRule("a colour as #rrggbb", (value) => (isHex(value) ? value : undefined)),
  opacity: numberRule(0, 1),
  inset: booleanRule,
}

/** Validates the input of the public writers, which may come from anywhere. */
export function checkLayers(layers: readonly Layer[], name = "layers"): readonly Layer[] {
  if (!Array.isArray(layers)) throw createValueError(name, layers, "a list of layers")
  layers.forEach((layer: unknown, index) => {
    const place = `${name}[${index}]`
    if (!isRecord(layer)) throw createValueError(place, layer, "a layer")
    prefixErrors(place, () => {
      for (const [key, rule] of Object.entries(layerRules)) rule.read(layer[key], key)
    })
  })
  return layers
}

/** To 0.1px, and to 0.01px below 1px, where a tenth would flatten a small shadow's curve. */
function roundLength(length: number): number {
  return round(length, Math.abs(length) < 1 ? 2 : 1)
}

/** Memoized, because every image of a site repeats the same few lengths. */
export const writeLength = memoize((length: number): string => {
  const rounded = roundLength(length)
  return rounded === 0 ? "0" : `${rounded}px`
})

export function roundLayer(layer: Layer): Layer {
  return {
    x: roundLength(layer.x),
    y: roundLength(layer.y),
    blur: roundLength(layer.blur),
    spread: roundLength(layer.spread),
    color: layer.color,
    opacity: round(layer.opacity, 3),
    inset: layer.inset,
  }
}

export function scaleLayer(layer: Layer, factor: number): Layer {
  const { x, y, blur, spread } = layer
  return { ...layer, x: x * factor, y: y * factor, blur: blur * factor, spread: spread * factor }
}

export function isVisibleOutside(layer: Layer): boolean {
  return !layer.inset && layer.opacity > 0
}

/** A layer with only a spread acts as a border, and keeps its width when a shadow is shortened. */
export function isBorder({ x, y, blur }: Layer): boolean {
  return !x && !y && !blur
}

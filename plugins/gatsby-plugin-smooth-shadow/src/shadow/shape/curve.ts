import bezier from "bezier-easing"
import { clamp } from "../../color/clamp"
import { BLACK, type Layer } from "../layer"

/** The control points of a cubic Bézier curve, as in CSS: x1, y1, x2, y2. */
export type Easing = readonly [number, number, number, number]

/** Layer `i` of `n` takes `easing(i / n)` times the outermost value. */
export interface Curve {
  /** Number of layers, from 0 to 64. */
  layers: number
  /** Rightward offset of the outermost layer, from -10000 to 10000 px. */
  x: number
  /** Downward offset of the outermost layer, from -10000 to 10000 px. */
  y: number
  /** Blur of the outermost layer, from 0 to 10000 px. */
  blur: number
  /** Spread of every layer, from -10000 to 10000 px. */
  spread: number
  /** Opacity of the outermost layer, from 0 to 1. */
  opacity: number
  /** How the offset grows from layer to layer. */
  offsetEasing: Easing
  /** How the blur grows from layer to layer. */
  blurEasing: Easing
  /** How the opacity grows from layer to layer. */
  opacityEasing: Easing
  /** Makes the innermost layer the darkest. */
  reverseOpacity: boolean
}

/** Black layers, innermost first. An easing may overshoot, so blur and opacity are clamped. */
export function buildCurveLayers(curve: Curve): Layer[] {
  const easeOffset = bezier(...curve.offsetEasing)
  const easeBlur = bezier(...curve.blurEasing)
  const easeOpacity = bezier(...curve.opacityEasing)
  const count = curve.layers

  return Array.from({ length: count }, (_, index) => {
    const progress = (index + 1) / count
    const darkness = curve.reverseOpacity ? (count - index) / count : progress
    return {
      x: easeOffset(progress) * curve.x,
      y: easeOffset(progress) * curve.y,
      blur: Math.max(0, easeBlur(progress) * curve.blur),
      spread: curve.spread,
      color: BLACK,
      opacity: clamp(easeOpacity(darkness) * curve.opacity, 0, 1),
      inset: false,
    }
  })
}

import type { Curve, Easing } from "./curve"

const SLOW_START: Easing = Object.freeze([0.7, 0.1, 0.9, 0.3] as const)
const EVEN_MIDDLE: Easing = Object.freeze([0.1, 0.5, 0.9, 0.5] as const)

function createCurve(
  layers: number,
  y: number,
  blur: number,
  opacity: number,
  spread = 0,
): Readonly<Curve> {
  return Object.freeze({
    layers,
    x: 0,
    y,
    blur,
    spread,
    opacity,
    offsetEasing: SLOW_START,
    blurEasing: SLOW_START,
    opacityEasing: EVEN_MIDDLE,
    reverseOpacity: false,
  })
}

/** Each step is y, blur and spread. These are written as CSS, because a curve has one spread for all its layers. */
function createFixedLayers(opacity: number, steps: number[][]): { readonly css: string } {
  const layers = steps.map((step) => `0 ${step.join("px ")}px rgb(0 0 0 / ${opacity})`)
  return Object.freeze({ css: layers.join(", ") })
}

/** The built-in shapes. Each is a valid set of options, so it can be spread and adjusted. */
export const presets = Object.freeze({
  smooth: createCurve(6, 100, 80, 0.15),
  soft: createCurve(3, 10, 22, 0.5, -2),
  "elevation-0": createCurve(0, 0, 0, 0.2),
  "elevation-1": createCurve(4, 1, 2, 0.2),
  "elevation-2": createCurve(4, 3, 4, 0.2),
  "elevation-3": createCurve(4, 6, 10, 0.2),
  "elevation-4": createCurve(4, 10, 16, 0.2),
  "elevation-5": createCurve(4, 14, 24, 0.2),
  low: createFixedLayers(0.13, [
    [1, 2, 0],
    [2, 2, -0.4],
    [3, 6, -2.4],
  ]),
  medium: createFixedLayers(0.14, [
    [1, 2.6, 0],
    [2, 4.6, -0.4],
    [6, 10, -1.4],
    [12, 16, -2.4],
  ]),
  high: createFixedLayers(0.09, [
    [1, 2, 0],
    [2, 4, -0.2],
    [5, 8, -0.4],
    [10, 14, -1],
    [16, 22, -1.4],
    [24, 32, -2],
    [35, 46, -2.2],
    [50, 64, -2.4],
  ]),
  glow: Object.freeze({ css: "0 4px 24px rgb(0 0 0 / 0.52), 0 10px 44px rgb(0 0 0 / 0.56)" }),
})

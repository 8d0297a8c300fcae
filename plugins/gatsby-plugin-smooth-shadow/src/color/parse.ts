import { color } from "@csstools/css-color-parser"
import { functionName, inScheme, nodesOf, splitAt } from "../input/css-value"
import { invalid, within } from "../input/errors"
import { checkCssSize } from "../input/limits"
import { memoize } from "../input/memoize"
import type { Rule } from "../input/rules"
import { clamp } from "./clamp"
import { hexOf } from "./hex"

/** A colour in sRGB, with its alpha held apart. */
export interface Paint {
  hex: string
  alpha: number
}

/** Any CSS colour that does not depend on the page, clipped to sRGB as browsers clip it. */
export const parseColor = memoize((text: string): Paint | undefined => {
  checkCssSize(text)
  // The parser does not know yet that a mix may leave out its space.
  const css = inScheme(text, false).replace(/color-mix\((?!\s*in\s)/gi, "color-mix(in oklab, ")
  const [[node, ...more], ...others] = splitAt(",", nodesOf(css))
  const data = node && !more.length && !others.length && color(node)
  if (!data || typeof data.alpha !== "number") return undefined

  // A channel of `none` would be carried over from XYZ to sRGB.
  const whole =
    functionName(node) === "color" ? String(node).replace(/\bnone\b/gi, "0") : String(node)
  const inRgb = color(nodesOf(`color(from ${whole} srgb r g b)`)[0])
  if (!inRgb) return undefined
  // The nudge keeps a channel of exactly 8.5 from rounding down after its way through XYZ.
  const [r, g, b] = inRgb.channels.map((channel) => clamp(channel || 0, 0, 1) * 255 + 1e-6)
  // `none` is NaN here, and paints as 0.
  return { hex: hexOf(r, g, b), alpha: clamp(data.alpha || 0, 0, 1) }
})

export const colorRule: Rule<Paint> = {
  allowed: "a CSS colour, such as #4060c0, navy or oklch(0.5 0.2 260)",
  read(value, name) {
    const paint = typeof value === "string" && within(name, () => parseColor(value))
    if (!paint) throw invalid(name, value, this.allowed)
    return paint
  },
}

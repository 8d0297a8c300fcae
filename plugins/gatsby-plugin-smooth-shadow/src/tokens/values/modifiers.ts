import { formatHex, interpolate, modeLch, modeP3, useMode as register } from "culori/fn"
import type { Color, Rgb } from "culori"
import { clamp } from "../../color/clamp"
import type { Paint } from "../../color/parse"
import { toHsl } from "../../color/spaces"
import { hexToRgb } from "../../color/hex"

// Tokens Studio's colour modifiers, by the formulas of @tokens-studio/sd-transforms.

const toLch = register(modeLch)
const toP3 = register(modeP3)

export const SPACES = { srgb: "rgb", p3: "p3", hsl: "hsl", lch: "lch" } as const

export type Space = keyof typeof SPACES

function paintToRgb({ hex, alpha }: Paint): Rgb {
  const [r, g, b] = hexToRgb(hex).map((channel) => channel / 255)
  return { mode: "rgb", r, g, b, alpha }
}

function colorToPaint(color: Color): Paint {
  return { hex: formatHex(color), alpha: color.alpha ?? 1 }
}

/** Moves a colour's lightness this share of the way to `end`, which is 1 to lighten and 0 to darken. */
export function shadeColor(paint: Paint, space: Space, share: number, end: 0 | 1): Paint {
  const move = (value: number, top = 1): number =>
    clamp(value + share * (end * top - value), 0, top)
  const rgb = paintToRgb(paint)
  if (space === "hsl") return colorToPaint({ ...toHsl(rgb), l: move(toHsl(rgb).l) })
  if (space === "lch") {
    const { l, c, ...rest } = toLch(rgb)
    return colorToPaint({ ...rest, l: move(l, 100), c: Math.max(0, c * (1 - share)) })
  }
  const color = space === "p3" ? toP3(rgb) : rgb
  return colorToPaint({ ...color, r: move(color.r), g: move(color.g), b: move(color.b) })
}

export function mixColors(paint: Paint, space: Space, share: number, other: Paint): Paint {
  return colorToPaint(
    interpolate([paintToRgb(paint), paintToRgb(other)], SPACES[space])(clamp(share, 0, 1)),
  )
}

import { toHsl } from "./spaces"
import { hexToRgb } from "./hex"
import { round } from "./write"

/** Hue in degrees, saturation and lightness in percent. Two decimals keep every sRGB colour. */
export function hexToHsl(hex: string): { h: number; s: number; l: number } {
  const [r, g, b] = hexToRgb(hex)
  const { h = 0, s, l } = toHsl({ mode: "rgb", r: r / 255, g: g / 255, b: b / 255 })
  return { h: round(h, 2), s: round(s * 100, 2), l: round(l * 100, 2) }
}

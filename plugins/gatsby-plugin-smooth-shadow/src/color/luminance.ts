import { convertRgbToLrgb } from "culori/fn"
import { hexToRgb } from "./hex"

/** Relative luminance, from 0 to 1, as WCAG defines it. */
export function getLuminance(hex: string): number {
  const [red, green, blue] = hexToRgb(hex)
  const { r, g, b } = convertRgbToLrgb({ r: red / 255, g: green / 255, b: blue / 255 })
  return 0.2126 * r + 0.7152 * g + 0.0722 * b
}

import { convertOklabToRgb, convertRgbToOklab } from "culori/fn"
import { hexToRgb, rgbToHex } from "./hex"

/** A hue and a chroma, as the two colour axes of OKLab. */
export interface Tint {
  a: number
  b: number
}

/** The chroma that is kept at each step towards a colour that sRGB can show. */
const GAMUT_STEP = 0.96

export function hexToTint(hex: string): Tint {
  const rgb = hexToRgb(hex)
  return convertRgbToOklab({ r: rgb[0] / 255, g: rgb[1] / 255, b: rgb[2] / 255 })
}

/** Takes a lightness between 0 and 1, exclusive. It keeps the hue, and gives up any chroma that sRGB lacks. */
export function oklabToHex(lightness: number, tint: Tint): string {
  const { r, g, b } = convertOklabToRgb({ l: lightness, a: tint.a, b: tint.b })
  return Math.min(r, g, b) < 0 || Math.max(r, g, b) > 1
    ? oklabToHex(lightness, { a: tint.a * GAMUT_STEP, b: tint.b * GAMUT_STEP })
    : rgbToHex(r * 255, g * 255, b * 255)
}

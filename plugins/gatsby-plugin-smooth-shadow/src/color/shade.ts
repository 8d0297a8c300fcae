import { clamp } from "./clamp"
import { hexToTint, oklabToHex, type Tint } from "./oklab"

// Turns a picture's overall colour into that of its shadow. The numbers are in OKLCH, and were tuned by eye.

/** A picture's colour counts as grey up to the first chroma, and as plainly colourful from the second. */
const GREY_CHROMA = 0.012
const FULL_CHROMA = 0.045

/** A grey shadow has no colour to show, so it has this share of a colourful one's opacity. */
export const GREY_WEIGHT = 0.5

/** A blur dilutes a colour, so the shadow gets more chroma than the picture has, up to a limit. */
const CHROMA_BOOST = 1.5
const MAX_CHROMA = 0.14

const SHADE_LIGHTNESS = 0.48
const GLOW_LIGHTNESS = 0.62

/** Dark yellow looks olive, so hues near yellow are turned towards amber by up to this much. All are in radians. */
const YELLOW = 1.75
const YELLOW_WIDTH = 0.45
const YELLOW_TURN = 0.35

function deepen({ a, b }: Tint): Tint {
  const hue = Math.atan2(b, a)
  const turned = hue - YELLOW_TURN * Math.max(0, 1 - Math.abs(hue - YELLOW) / YELLOW_WIDTH)
  const chroma = Math.min(MAX_CHROMA, CHROMA_BOOST * Math.hypot(a, b))
  return { a: chroma * Math.cos(turned), b: chroma * Math.sin(turned) }
}

/** A deep shade, which reads as a shadow on a light page. */
export function toShade(hex: string): string {
  return oklabToHex(SHADE_LIGHTNESS, deepen(hexToTint(hex)))
}

/** From 0 for a grey to 1 for a plain colour. */
function getColorfulness(hex: string): number {
  const { a, b } = hexToTint(hex)
  return clamp((Math.hypot(a, b) - GREY_CHROMA) / (FULL_CHROMA - GREY_CHROMA), 0, 1)
}

/** The factor of the shade's opacity, in tenths. */
export function getShadeWeight(hex: string): number {
  return Math.round(10 * (GREY_WEIGHT + (1 - GREY_WEIGHT) * getColorfulness(hex))) / 10
}

/**
 * A dim glow for a dark page. A pale glow would look like fog, so that of a faint colour has the
 * saturation of a plain one, and is darker. Grey gives black.
 */
export function toGlow(hex: string): string {
  const brightness = Math.sqrt(getColorfulness(hex))
  if (!brightness) return "#000000"
  const { a, b } = deepen(hexToTint(hex))
  const factor = brightness * Math.max(1, (CHROMA_BOOST * FULL_CHROMA) / Math.hypot(a, b))
  return oklabToHex(GLOW_LIGHTNESS * brightness, { a: a * factor, b: b * factor })
}

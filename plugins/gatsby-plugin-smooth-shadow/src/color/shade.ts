import { clamp } from "./clamp"
import { hexToRgb, rgbToHex } from "./hex"
import { hexToTint, oklabToHex, type Tint } from "./oklab"

// Turns a picture's overall colour into that of its shadow. The numbers are in OKLCH, and were tuned by eye.

/** A picture's colour counts as grey up to the first chroma, and as a full colour from the second. */
const GREY_CHROMA = 0.012
const FULL_CHROMA = 0.055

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

/** A dim glow for a dark page. It fades to black with the colour, since a grey glow looks like fog. */
export function toGlow(hex: string): string {
  const tint = hexToTint(hex)
  const chroma = Math.hypot(tint.a, tint.b)
  const strength = clamp((chroma - GREY_CHROMA) / (FULL_CHROMA - GREY_CHROMA), 0, 1)
  const rgb = hexToRgb(oklabToHex(GLOW_LIGHTNESS, deepen(tint)))
  return rgbToHex(rgb[0] * strength, rgb[1] * strength, rgb[2] * strength)
}

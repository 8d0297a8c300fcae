import type { Box } from "../decide/place"

// Reads values as `getComputedStyle` writes them.

/** The lightness under which a background is dark. It is about 0.5 in OKLab, as for `tone`. */
export const DARK_BELOW = 0.4

const COLORS = /\b(rgba?|(ok)?l(ab|ch)|color)\([^)]*\)/g

function parseChannels(color: string): number[] {
  // `\b` passes over the digits in the name of a colour space, such as display-p3.
  return (color.match(/\b(\d[\d.e-]*|none)/g) || []).map((channel) => Number(channel) || 0)
}

export function parseAlpha(color: string): number {
  const channels = parseChannels(color)
  return channels.length > 3 ? channels[3] : 1
}

/** The lightness, from 0 to 1, of a colour that is painted over a background of lightness `behind`. */
export function blendLightness(color: string, behind: number): number {
  const channels = parseChannels(color)
  const luma = 0.2 * channels[0] + 0.7 * channels[1] + 0.1 * channels[2]
  let lightness = color.startsWith("rgb") ? luma / 255 : luma
  if (color.startsWith("l")) lightness = channels[0] / 100
  // This curve takes OKLab's lightness close to that of sRGB's greys.
  if (color.startsWith("ok")) lightness = channels[0] ** 1.35
  const alpha = parseAlpha(color)
  return alpha * lightness + (1 - alpha) * behind
}

/** The mean lightness of a gradient's colours. Without a gradient, it is `behind`. */
export function blendGradient(backgroundImage: string, behind: number): number {
  const stops: string[] = backgroundImage.match(COLORS) || []
  const sum = stops.reduce((total, color) => total + blendLightness(color, behind), 0)
  return stops.length ? sum / stops.length : behind
}

/** Tailwind gives many elements layers that are transparent or have no size. */
const INVISIBLE_LAYERS = /(rgba\([^)]*,|\/) 0\)[^,]*|( 0px){4}/g
const LAYER_WITHOUT_BLUR = / 0px \S+(,|$)/

export function classifyShadow(boxShadow: string): Box["shadow"] {
  const visible = boxShadow.replace(INVISIBLE_LAYERS, "")
  if (visible.includes("inset") || LAYER_WITHOUT_BLUR.test(visible)) return "hard"
  if (/px(,|$)/.test(visible)) return "soft"
}

/** Passes over functions with their neutral value, which sites write so that they can be animated. */
export function changesColors(filter: string): boolean {
  return /(grayscale|sepia|invert|hue-rotate)\((?!0(deg)?\))|(saturate|brightness|contrast)\((?!1\))|url/.test(
    filter,
  )
}

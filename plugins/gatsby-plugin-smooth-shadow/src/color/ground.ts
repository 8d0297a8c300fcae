/** What is painted behind something. */
export interface Ground {
  /** Red, green and blue, from 0 to 255. */
  rgb: number[]
  /** False for a picture, and for a gradient of very different colours. `rgb` is then only a guess. */
  isKnown: boolean
}

/** The lightness under which a ground is dark. It is about 0.5 in OKLab, as for `tone`. */
const DARK_BELOW = 0.4
/** #3c3c3c is near black, and #bbb is pale. */
const NEAR_BLACK_BELOW = 0.25
const PALE_ABOVE = 0.72
/** A colour is strong if two of its channels differ by this much. */
const STRONG_COLOR = 70

/** From 0 to 1. */
export function getLightness(rgb: number[]): number {
  return (0.2 * rgb[0] + 0.7 * rgb[1] + 0.1 * rgb[2]) / 255
}

export function isDark({ rgb }: Ground): boolean {
  return getLightness(rgb) < DARK_BELOW
}

/** A coloured shadow shows well on these two kinds of ground. On any other, it looks like haze or a stain. */
export function classifyGround({ rgb, isKnown }: Ground): "pale" | "near black" | undefined {
  if (!isKnown || Math.max(...rgb) - Math.min(...rgb) >= STRONG_COLOR) return
  const lightness = getLightness(rgb)
  if (lightness > PALE_ABOVE) return "pale"
  if (lightness < NEAR_BLACK_BELOW) return "near black"
}

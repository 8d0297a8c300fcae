import { rgbToHex, hexToRgb } from "./hex"

/** The mean of colours in sRGB, in which browsers blend shadows, each weighed by its opacity. */
export function averageColors(paints: readonly { color: string; opacity: number }[]): string {
  const total = paints.reduce((sum, { opacity }) => sum + opacity, 0)
  const [r, g, b] = [0, 1, 2].map((i) =>
    paints.reduce((sum, { color, opacity }) => sum + (hexToRgb(color)[i] * opacity) / total, 0),
  )
  return rgbToHex(r, g, b)
}

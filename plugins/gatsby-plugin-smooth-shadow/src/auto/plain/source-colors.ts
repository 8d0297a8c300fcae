import { toneForPage } from "../../color/tone"
import { analyzePixels } from "../../pixels/analyze-pixels"
import type { Pixels } from "../../pixels/pixels"
import type { PlainConfig } from "../shared/config"

/** The shadow's colour on each page, for a site that has named a `source`. Only such a site ships this. */
export function findSourceColors(
  pixels: Pixels,
  { source, pages, isToned }: PlainConfig,
): string[] {
  const colors = analyzePixels(pixels)
  const color = source === "dominant" ? colors.dominantColor : colors.vibrantColor
  return pages.map(({ hex }) => (isToned ? toneForPage(hex, color) : color))
}

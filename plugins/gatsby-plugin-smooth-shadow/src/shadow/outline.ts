import type { ImageColors } from "../color/image-colors"
import { getLuminance } from "../color/luminance"
import { isDarkPage } from "../color/tone"
import { hexToRgb } from "../color/hex"
import { BLACK, type Layer } from "./layer"

/** An edge is invisible below this WCAG contrast ratio. OKLab would exaggerate the gap between two near-blacks. */
const MIN_CONTRAST = 1.2

/** If one channel differs by this much, of 255, the hue alone makes the edge visible. */
const MIN_CHANNEL_GAP = 48

export function blendsIntoPage(page: string, hex: string): boolean {
  const [darker, lighter] = [getLuminance(page), getLuminance(hex)].sort((a, b) => a - b)
  const channels = hexToRgb(page)
  return (
    (lighter + 0.05) / (darker + 0.05) < MIN_CONTRAST &&
    hexToRgb(hex).every((value, i) => Math.abs(value - channels[i]) < MIN_CHANNEL_GAP)
  )
}

/** Returns the 1px outline for this page. Its opacity is 0 if the picture needs none. */
export function createHairline(page: string, { cutout, rim, edges }: ImageColors): Layer {
  const isNeeded = !cutout && (rim ?? Object.values(edges)).some((hex) => blendsIntoPage(page, hex))
  const [color, opacity] = isDarkPage(page) ? ["#ffffff", 0.16] : [BLACK, 0.12]
  return { x: 0, y: 0, blur: 0, spread: 1, color, opacity: isNeeded ? opacity : 0, inset: false }
}

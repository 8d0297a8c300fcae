import { hexToRgb } from "./hex"
import { getLuminance } from "./luminance"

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

import { isRecord } from "../input/rules"

export const SIDES = ["top", "right", "bottom", "left"] as const
export type Side = (typeof SIDES)[number]

export function mapSides<T>(getValue: (side: Side) => T): Record<Side, T> {
  return {
    top: getValue("top"),
    right: getValue("right"),
    bottom: getValue("bottom"),
    left: getValue("left"),
  }
}

/** All that a shadow needs to know of an image. Colours are `#rrggbb`. */
export interface ImageColors {
  /** Gatsby's DOMINANT_COLOR placeholder; for a cut-out, the commonest visible colour. */
  dominantColor: string
  /** The colour that covers much of the picture, or grey. Without it, `vibrantColor` stands in. */
  overallColor?: string
  /** The colour a person would name for the picture. */
  vibrantColor: string
  /** The colour along each side, as displayed. */
  edges: Record<Side, string>
  /** Whether a visible part of the image is transparent. */
  cutout: boolean
  /** The colours that make up much of any side's outermost pixels. Without it, `edges` stands in. */
  rim?: string[]
  /** Width over height, as displayed. */
  aspectRatio?: number
  /** Whether these are the colours after a crop or transforms. */
  transformed?: boolean
}

/** A grey that shows on white and on near-black pages as it is. */
export const NEUTRAL = "#666666"

export function createSolidColors(hex: string): ImageColors {
  return { dominantColor: hex, vibrantColor: hex, edges: mapSides(() => hex), cutout: false }
}

export function getOverallColor({ overallColor, vibrantColor }: ImageColors): string {
  return overallColor ?? vibrantColor
}

export function isHex(value: unknown): value is string {
  return typeof value === "string" && /^#[\da-f]{6}$/i.test(value)
}

export function isImageColors(value: unknown): value is ImageColors {
  if (!isRecord(value)) return false
  const { dominantColor, vibrantColor, edges, cutout, rim = [], aspectRatio = 1 } = value
  return (
    isHex(dominantColor) &&
    isHex(vibrantColor) &&
    isHex(value.overallColor ?? vibrantColor) &&
    isRecord(edges) &&
    SIDES.every((side) => isHex(edges[side])) &&
    typeof cutout === "boolean" &&
    Array.isArray(rim) &&
    rim.every(isHex) &&
    typeof aspectRatio === "number" &&
    aspectRatio > 0
  )
}

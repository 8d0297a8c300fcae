import { isImageColors, type ImageColors } from "../../color/image-colors"
import { isRecord } from "../../input/rules"
import type { View } from "../../shadow/display/view"
import { createDigest } from "./digest"

export interface Analysis {
  colors: ImageColors
  /** The source's format, as sharp names it. */
  format: string
  /** The source's own width in px, which goes with the `aspectRatio` of its colours. */
  width?: number
  /** Whether its EXIF data turns it by a quarter. */
  isTurned?: boolean
  /** False for an empty image, for labels, line art and translucent areas, and for a picture that has a shadow already. */
  suitsShadow: boolean
  /** Whether it would vanish on a dark page, with nothing painted behind it. */
  needsBackdrop?: boolean
  /** The one colour that runs all around an opaque picture, if there is one. */
  groundColor?: string
}

/** Raise it when the analysis gives other results: editing a plugin does not clear the cache. */
export const ANALYSIS_VERSION = 9

export function getCacheKey(digest: string, view: View = {}): string {
  const json = JSON.stringify(view)
  const suffix = json === "{}" ? "" : `-${createDigest(Buffer.from(json))}`
  return `analysis-${ANALYSIS_VERSION}-${digest}${suffix}`
}

export function isAnalysis(value: unknown): value is Analysis {
  return isRecord(value) && isImageColors(value.colors) && typeof value.format === "string"
}

import { isImageColors, NEUTRAL, createSolidColors, type ImageColors } from "../color/image-colors"
import { colorRule, parseColor, type Paint } from "../color/parse"
import { createValueError } from "../input/errors"
import { isRecord } from "../input/rules"
import { planShadow } from "./cast"
import { toPicture } from "./display/picture"
import { resolveOptions } from "./display/shown"
import type { ShadowOptions } from "./options"
import { castShadow, type Shadow } from "./result"

/** Any `gatsbyImageData`. `images` is named so that data without a colour fits the type too. */
interface ImageData {
  backgroundColor?: string | null
  images?: unknown
}

type ShadowSource = string | ImageData | ImageColors | null | undefined

function paintToColors(paint: Paint | undefined): ImageColors {
  return createSolidColors(paint?.alpha ? paint.hex : NEUTRAL)
}

function readSourceColors(source: unknown): ImageColors {
  if (source === null || source === undefined) return createSolidColors(NEUTRAL)
  if (typeof source === "string") return paintToColors(colorRule.read(source, "the colour"))
  if (isImageColors(source)) return source
  if (!isRecord(source) || "dominantColor" in source) {
    throw createValueError(
      "the image",
      source,
      "a CSS colour, gatsbyImageData or a whole image analysis",
    )
  }
  // Content from a CMS must not break a page, so a colour that cannot be read counts as none.
  const { backgroundColor } = source
  return paintToColors(
    typeof backgroundColor === "string" ? parseColor(backgroundColor) : undefined,
  )
}

/**
 * What the `smoothShadow` field gives, for a CSS colour, any `gatsbyImageData`, or the result of
 * `analyzeImage` or `analyzePixels`. Without a colour, the shadow is neutral.
 */
export function smoothShadow(source: ShadowSource, options?: ShadowOptions): Shadow {
  const plan = planShadow(options ?? {})
  return castShadow(plan, toPicture(readSourceColors(source), resolveOptions(plan.settings)))
}

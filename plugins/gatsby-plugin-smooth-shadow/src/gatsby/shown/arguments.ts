import { isRecord, readOptions } from "../../input/rules"
import { displayRules, transformRules } from "../../shadow/display/rules"
import { resolveDisplay, type Shown } from "../../shadow/display/shown"
import type { Crop } from "../../shadow/display/view"
import type { Display, ShadowOptions, TransformOptions } from "../../shadow/options"
import type { SiteContext } from "../settings/site-context"

// The steps that the readers share.

export type Args = Record<string, unknown>

function toPositiveNumber(value: unknown): number | undefined {
  return Number(value) > 0 ? Number(value) : undefined
}

export function readSize({ width, height, aspectRatio }: Args): Display {
  return {
    width: toPositiveNumber(width),
    height: toPositiveNumber(height),
    aspectRatio: toPositiveNumber(aspectRatio),
  }
}

/** GraphQL, `StaticImage` and each CMS write a layout with their own case and separator. */
export function readLayout({ layout }: Args): "fixed" | "fullWidth" | "constrained" {
  if (/^full[_-]?width$/i.test(String(layout))) return "fullWidth"
  return /^fixed$/i.test(String(layout)) ? "fixed" : "constrained"
}

/** Gatsby ignores keys that it does not know. */
export function readTransforms(options: unknown): TransformOptions | undefined {
  const entries = Object.entries(isRecord(options) ? options : {})
  const known = entries.filter(([key]) => key in transformRules)
  return known.length ? Object.fromEntries(known) : undefined
}

/** The size, crop and transforms that these options set. */
export function pickDisplay(options: ShadowOptions): Display {
  const entries = Object.entries(options)
  return Object.fromEntries(
    entries.filter(([key, value]) => key in displayRules && value !== undefined),
  )
}

/** Checks what a reader has found, fills in the site's `defaults`, and resolves it. */
export function toShown(
  { settings }: Pick<SiteContext, "settings">,
  display: Display,
  crop: Partial<Crop> = {},
): Shown {
  const all = { ...pickDisplay(settings.defaults), ...pickDisplay(display) }
  return resolveDisplay(readOptions(all, displayRules), crop)
}

/** Only gatsby-plugin-sharp's image data crops a picture that was given no ratio. */
export function dropUnaskedCrop({ size, view }: Shown): Shown {
  return { size, view: size.aspectRatio ? view : { ...view, crop: undefined } }
}

/** A picture that was given no size is as wide as its file. */
export function addFileSize({ size, view }: Shown): Shown {
  const hasSize = size.width ?? size.height
  return { size: hasSize ? size : { ...size, width: Infinity, isNeverEnlarged: true }, view }
}

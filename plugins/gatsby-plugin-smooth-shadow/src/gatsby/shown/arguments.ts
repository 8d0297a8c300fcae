import { isRecord } from "../../input/rules"
import { transformRules } from "../../shadow/display/rules"
import type { Display, TransformOptions } from "../../shadow/options"

// The arguments that all kinds of image data spell in the same way.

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

/** Gatsby ignores keys that it does not know. The values are checked later, with the field's own. */
export function readTransforms({ transformOptions }: Args): TransformOptions | undefined {
  if (!isRecord(transformOptions)) return undefined
  return Object.fromEntries(
    Object.entries(transformOptions).filter(([key]) => key in transformRules),
  )
}

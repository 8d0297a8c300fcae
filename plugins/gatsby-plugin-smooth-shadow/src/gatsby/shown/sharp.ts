import { parseColor } from "../../color/parse"
import { isRecord } from "../../input/rules"
import { keepsOwnRatio, type Shown } from "../../shadow/display/shown"
import type { View } from "../../shadow/display/view"
import type { Display } from "../../shadow/options"
import type { Image } from "../analysis/image"
import { listEntries } from "../internals/plugins"
import type { SiteContext } from "../settings/site-context"
import type { Api } from "../state"
import { addFileSize, readLayout, readSize, readTransforms, toShown, type Args } from "./arguments"

// What gatsby-plugin-sharp does with the arguments of `gatsbyImageData`, or the props of `StaticImage`.
// Its result is not awaited, because the analysis must start first to share its decode with the placeholder.

/** The arguments that change how a picture is shown. */
export const SHARP_ARGUMENTS = [
  "layout",
  "width",
  "height",
  "aspectRatio",
  "transformOptions",
  "backgroundColor",
  "formats",
]

function mergeKeyByKey(defaults: unknown, own: unknown): unknown {
  if (!isRecord(defaults) || !isRecord(own)) return own === undefined ? defaults : own
  const keys = Object.keys({ ...defaults, ...own })
  return Object.fromEntries(keys.map((key) => [key, mergeKeyByKey(defaults[key], own[key])]))
}

/** A theme and its site may both list the plugin. The last entry that has `defaults` sets them. */
export function addSharpDefaults(api: Api, args: Args): Args {
  const all = listEntries(api, "gatsby-plugin-sharp").map((entry) => entry.pluginOptions.defaults)
  return mergeKeyByKey(all.filter(Boolean).at(-1), args) as Args
}

/** A browser takes WebP or AVIF where it is offered, and Gatsby offers WebP by default. */
function readKeepsAlpha({ formats }: Args): boolean | undefined {
  const names = Array.isArray(formats) ? formats.map((name) => `${name}`.toLowerCase()) : ["webp"]
  if (names.includes("webp") || names.includes("avif")) return true
  // Any other list has the source's format. GraphQL gives `AUTO` as an empty string.
  return names.length === 1 && ["png", "jpg"].includes(names[0]) ? names[0] === "png" : undefined
}

function readSharpSize(args: Args): Display {
  const { width, height, aspectRatio } = readSize(args)
  const layout = readLayout(args)
  if (layout === "fullWidth") return { aspectRatio }
  if (layout === "fixed" || !keepsOwnRatio(readTransforms(args.transformOptions)?.fit))
    return { width, height, aspectRatio }
  // A constrained picture that keeps its own ratio has the width that was asked for, whatever the height.
  const askedWidth = width ?? (height && aspectRatio && height * aspectRatio)
  return askedWidth ? { width: askedWidth } : { height }
}

/** A change of format matters only where it adds transparency, or may remove it. */
function readFormat({ name }: Image, args: Args, letterbox?: string): View["format"] {
  const keepsAlpha = readKeepsAlpha(args)
  if (!/\.jpe?g$/i.test(name)) return keepsAlpha === false ? "jpeg" : undefined
  const hasClearBars = letterbox && parseColor(letterbox)?.alpha !== 1
  return keepsAlpha && hasClearBars ? "png" : undefined
}

export function readSharpPicture(site: SiteContext, image: Image, given: Args): Shown {
  const args = addSharpDefaults(site.api, given)
  const layout = readLayout(args)
  const { size, view } = toShown(
    site,
    { ...readSharpSize(args), transformOptions: readTransforms(args.transformOptions) },
    { letterbox: args.backgroundColor ? String(args.backgroundColor) : undefined },
  )
  // Gatsby stretches a small file to any other size, but not to a constrained height alone.
  const isNeverEnlarged = (layout === "constrained" && !size.width) || undefined
  const shown = {
    size: { ...size, isNeverEnlarged },
    view: { ...view, format: readFormat(image, args, view.crop?.letterbox) },
  }
  return layout === "fullWidth" ? shown : addFileSize(shown)
}

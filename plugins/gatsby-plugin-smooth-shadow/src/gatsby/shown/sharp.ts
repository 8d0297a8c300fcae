import { isRecord } from "../../input/rules"
import { keepsOwnRatio } from "../../shadow/display/view"
import type { Display } from "../../shadow/options"
import { listEntries } from "../internals/plugins"
import type { Api } from "../state"
import { readLayout, readSize, readTransforms, type Args } from "./arguments"
import type { Shown } from "./shown"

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

export function addSharpDefaults(api: Api, args: Args): Args {
  const { defaults } = listEntries(api, "gatsby-plugin-sharp").at(-1)?.pluginOptions ?? {}
  return mergeKeyByKey(defaults, args) as Args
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
  if (layout === "fixed" || !keepsOwnRatio(readTransforms(args)?.fit))
    return { width, height, aspectRatio }
  // A constrained picture that keeps its own ratio has the width that was asked for, whatever the height.
  const askedWidth = width ?? (height && aspectRatio && height * aspectRatio)
  return askedWidth ? { width: askedWidth } : { height }
}

export function readSharpDisplay(api: Api, given: Args): Shown {
  const args = addSharpDefaults(api, given)
  const size = readSharpSize(args)
  const layout = readLayout(args)
  return {
    display: { ...size, transformOptions: readTransforms(args) },
    hints: {
      hasOwnSize: layout !== "fullWidth",
      // Gatsby stretches a small file to any other size, but not to a constrained height alone.
      isNeverEnlarged: layout === "constrained" && !size.width && !size.aspectRatio,
      letterbox: args.backgroundColor ? String(args.backgroundColor) : undefined,
      keepsAlpha: readKeepsAlpha(args),
    },
  }
}

import type { GraphQLResolveInfo } from "gatsby/graphql"
import { getRequestedRatio, resolveView } from "../../shadow/display/view"
import type { DisplayOptions, Display, ShadowOptions } from "../../shadow/options"
import { resolveShadowPlan, type LayoutHints, type SiteContext } from "../get-shadow"
import { findImageDataSiblings } from "../schema/siblings"
import { readCmsDisplay, readSharpDisplay, type DisplayAndHints } from "./display"
import { reportOnce } from "./report-once"

// With `responsive`, the field takes its size, crop and transforms from the image data beside it.

export interface FieldOptions {
  options: ShadowOptions
  hints: LayoutHints
}

const RECOLORINGS = ["grayscale", "duotone"] as const

/** A size of the field's own replaces the sibling's size, and keeps its crop unless it names another. */
function mergeArguments(shown: DisplayOptions, own: ShadowOptions): ShadowOptions {
  const resized = (own.width || own.height || own.aspectRatio) && {
    aspectRatio: getRequestedRatio(shown as Display),
    width: own.height ? undefined : shown.width,
    height: own.width || shown.width ? undefined : shown.height,
  }
  const transforms = shown.transformOptions &&
    own.transformOptions && {
      transformOptions: { ...shown.transformOptions, ...own.transformOptions },
    }
  return { ...shown, ...resized, ...own, ...transforms }
}

/** It is the same for all options that give one shadow. */
function describeDisplay({ settings }: SiteContext, { options, hints }: FieldOptions): string {
  const display = resolveShadowPlan(settings, options).settings
  const { width, height } = display
  const hasOwnSize = !width && !height && hints.hasOwnSize
  return JSON.stringify([width, height, hasOwnSize, resolveView(display, hints.letterbox)])
}

/** Names the field by its place in the query, which is the same for every item of a list. */
function describePath({ prev, key }: GraphQLResolveInfo["path"]): string {
  return [prev && describePath(prev), typeof key === "string" && key].filter(Boolean).join(".")
}

function findUnfollowed(
  { settings }: SiteContext,
  args: ShadowOptions,
  siblings: DisplayAndHints[],
): string | undefined {
  const shared = RECOLORINGS.filter(
    (name) => siblings.length && siblings.every(({ display }) => display.transformOptions?.[name]),
  )
  if (!shared.length) return undefined
  const { color, transformOptions } = resolveShadowPlan(settings, args).settings
  return color ? undefined : shared.find((name) => !transformOptions?.[name])
}

export function followImageData(
  site: SiteContext,
  args: ShadowOptions,
  info: GraphQLResolveInfo,
): FieldOptions {
  const own = { options: args, hints: {} }
  const warn = (problem: string): void =>
    reportOnce(site.api, "warn", `${describePath(info.path)} ${problem}`)
  const siblings = findImageDataSiblings(info).map(({ typeName, args }) =>
    typeName === "ImageSharp" ? readSharpDisplay(site.api, args) : readCmsDisplay(args),
  )

  const { responsive = site.settings.defaults.responsive } = args
  if (!responsive) {
    const name = findUnfollowed(site, args, siblings)
    if (name)
      warn(
        `has the colours of the original picture, but the image data beside it has ${name}. ` +
          `Write smoothShadow(responsive: true) to follow it, or give smoothShadow the same transformOptions.`,
      )
    return own
  }

  const followed = siblings.map(({ display, hints }) => ({
    options: mergeArguments(display, args),
    hints,
  }))
  if (
    followed.length < 2 ||
    new Set(followed.map((each) => describeDisplay(site, each))).size === 1
  )
    return followed[0] ?? own
  warn(
    `stands beside image data of different sizes, crops or transforms, so it follows none of them. ` +
      `Give smoothShadow its own width, height and transformOptions.`,
  )
  return own
}

import { getMessage } from "../input/errors"
import { planShadow, type ShadowPlan } from "../shadow/cast"
import { applyDefaults } from "../shadow/defaults"
import type { ShadowOptions } from "../shadow/options"
import { castShadow, type Shadow } from "../shadow/result"
import { resolveView } from "../shadow/display/view"
import type { Image } from "./analysis/image"
import type { Analysis } from "./analysis/key"
import { getAnalysis, UNREADABLE } from "./analysis/request"
import type { SiteSettings } from "./settings/load"
import { PLUGIN } from "./settings/options"
import type { Api } from "./state"

/** What a query or a webpack module needs to compute a shadow. */
export interface SiteContext {
  api: Api
  settings: SiteSettings
  /** Keeps Gatsby from reusing this page or module in its next run. */
  retryNextRun(): void
}

/** What is known about an image's place on the page, beyond the options. */
export interface LayoutHints {
  /** Whether it is displayed at its own size when the options give none. */
  hasOwnSize?: boolean
  /** The colour that `fit: contain` puts around it. */
  letterbox?: string
  /** Whether CSS leaves a part of its box empty, so that it must be treated as a cut-out. */
  isShaped?: boolean
  /** Whether a colour is painted behind it, which is removed when a cut-out gets a shadow. */
  hasBackdrop?: boolean
}

export function resolveShadowPlan(
  { defaults, catalog }: SiteSettings,
  options: ShadowOptions,
): ShadowPlan {
  const plan = planShadow(applyDefaults(defaults, options), catalog)
  // A `scale` in the defaults is meant for pictures of any size.
  return typeof options.scale === "number" ? plan : { ...plan, shrinks: true }
}

/** Returns a function that sets an image's `view` to the crop and transforms of these options. */
export function createViewSetter(
  settings: SiteSettings,
  options: ShadowOptions = {},
  { letterbox }: LayoutHints = {},
): (image: Image) => Image {
  const display = resolveShadowPlan(settings, options).settings
  return (image) => ({ ...image, view: resolveView(display, letterbox, image.cropFocus) })
}

function findSkipReason(analysis: Analysis, { hasBackdrop }: LayoutHints): string | undefined {
  if (analysis === UNREADABLE) return "it cannot be read"
  if (!analysis.suitsShadow)
    return "it has a transparent background, and looks like a diagram, text or line art, or is partly translucent, or has a shadow already"
  if (analysis.needsBackdrop && hasBackdrop)
    return "it is a black shape, which needs the background that gatsby-remark-images paints behind it"
  return undefined
}

export interface PreparedShadow extends Pick<Analysis, "colors" | "groundColor"> {
  plan: ShadowPlan
  /** Set if the picture looks better without a shadow. */
  skipReason?: string
  /** Whether it counts as a cut-out only because of its CSS. */
  hasGaps?: boolean
}

/** Analyses an image and plans its shadow. */
export async function prepareShadow(
  { api, settings, retryNextRun }: SiteContext,
  image: Image,
  options: ShadowOptions,
  hints: LayoutHints,
): Promise<PreparedShadow> {
  const plan = resolveShadowPlan(settings, options)
  const view = resolveView(plan.settings, hints.letterbox, image.cropFocus)
  const analysis = await getAnalysis(api, { ...image, view }, settings.onError)
  if (analysis === UNREADABLE) retryNextRun()
  if (hints.hasOwnSize && !plan.settings.height) plan.settings.width ??= analysis.width
  const { colors, groundColor } = analysis
  return {
    plan,
    colors: hints.isShaped ? { ...colors, cutout: true } : colors,
    groundColor,
    hasGaps: hints.isShaped && !colors.cutout,
    skipReason: findSkipReason(analysis, hints),
  }
}

export async function getShadow(
  site: SiteContext,
  image: Image,
  options: ShadowOptions,
  hints: LayoutHints = {},
): Promise<Shadow> {
  const { plan, colors } = await prepareShadow(site, image, options, hints)
  return castShadow(plan, colors)
}

/** Leaves out `filter: none`, which would switch off a filter from the site's stylesheet. */
export function toInlineStyle({ style }: Shadow): { boxShadow: string; filter?: string } {
  return style.filter === "none" ? { boxShadow: style.boxShadow } : style
}

/** `auto` must not fail a build that passes without it, so errors become warnings unless `onError` is `fail`. */
export function warnOnError<T>(
  { api, settings }: SiteContext,
  culprit: string,
  work: Promise<T>,
): Promise<T | undefined> {
  return work.catch((error: unknown) => {
    if (settings.onError === "fail") throw error
    api.reporter.warn(`${PLUGIN}: ${culprit} gets no shadow: ${getMessage(error)}`)
    return undefined
  })
}

import { isDeepStrictEqual } from "node:util"
import { displayRules } from "../../shadow/display/rules"
import { getRequestedRatio } from "../../shadow/display/view"
import type { Display, DisplayOptions, ShadowOptions } from "../../shadow/options"
import { readOptions } from "../../input/rules"
import type { LayoutHints, Shown } from "./shown"

/** The size, crop and transforms that these options set. */
export function pickDisplay(options: ShadowOptions | Display): DisplayOptions {
  const entries = Object.entries(options)
  return Object.fromEntries(
    entries.filter(([key, value]) => key in displayRules && value !== undefined),
  )
}

/**
 * Lets a shadow's own options win over the picture's. Their size replaces the picture's, and keeps its
 * crop: `width: 200` on a picture of 800 × 200 gives `width: 200, aspectRatio: 4`.
 */
export function overrideDisplay({ display, hints }: Shown, options: ShadowOptions): Shown {
  const own = pickDisplay(options)
  const kept = { ...display }
  if (own.width || own.height || own.aspectRatio) {
    kept.aspectRatio = getRequestedRatio(display as Display)
    // With a ratio, one side is enough, and a second would set another ratio.
    if (own.width || kept.width) delete kept.height
    if (own.height) delete kept.width
  }
  if (own.transformOptions)
    own.transformOptions = { ...display.transformOptions, ...own.transformOptions }
  const isNeverEnlarged = hints?.isNeverEnlarged && !own.height
  return { display: { ...kept, ...own }, hints: { ...hints, isNeverEnlarged } }
}

/** One thing that image data decides, such as its crop. It is followed whole or not at all. */
type Aspect = Display & { hints?: LayoutHints }

/** Splits a display into its aspects. Arguments that mean the same give equal aspects. */
function listAspects({ display, hints = {} }: Shown, defaultFocus: string): Aspect[] {
  const parsed = readOptions(pickDisplay(display), displayRules)
  const {
    fit = "cover",
    cropFocus = defaultFocus,
    grayscale,
    duotone,
    rotate,
    trim,
  } = parsed.transformOptions ?? {}
  const { width, height } = parsed
  const aspectRatio = Number(getRequestedRatio(parsed)?.toPrecision(3))
  const { letterbox, keepsAlpha } = hints
  const bars = fit === "contain" && letterbox ? { letterbox, keepsAlpha } : {}
  const size = { width, height, hints: { hasOwnSize: hints.hasOwnSize && !width && !height } }
  const crop = { aspectRatio, transformOptions: { fit, cropFocus }, hints: bars }
  const transforms = [
    { grayscale },
    { duotone },
    { rotate: rotate || undefined },
    { trim: trim || undefined },
  ]
  return [
    size,
    aspectRatio ? crop : {},
    ...transforms.map((transformOptions) => ({ transformOptions })),
  ]
}

/** What several copies of a picture have in common, and whether that is all of it. */
export function findCommonDisplay(
  copies: Shown[],
  defaultFocus = "attention",
): Shown & { differs: boolean } {
  const [first, ...others] = copies.map((copy) => listAspects(copy, defaultFocus))
  const common = first.filter((aspect, i) =>
    others.every((each) => isDeepStrictEqual(each[i], aspect)),
  )
  if (common.length === first.length) return { ...copies[0], differs: false }
  const { hints, ...display } = common.reduce<Aspect>(
    (all, aspect) => ({
      ...all,
      ...aspect,
      transformOptions: { ...all.transformOptions, ...aspect.transformOptions },
      hints: { ...all.hints, ...aspect.hints },
    }),
    {},
  )
  return { display, hints, differs: true }
}

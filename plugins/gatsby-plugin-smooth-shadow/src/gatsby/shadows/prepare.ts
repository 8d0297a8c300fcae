import type { ImageColors } from "../../color/image-colors"
import type { ShadowPlan } from "../../shadow/cast"
import type { Display } from "../../shadow/options"
import type { Image } from "../analysis/image"
import type { Analysis } from "../analysis/key"
import { getAnalysis, UNREADABLE } from "../analysis/request"
import type { LayoutHints, Shown } from "../shown/shown"
import { applyDisplay } from "./plan"
import type { SiteContext } from "./site-context"
import { addView } from "./view"

/** All that `castShadow` needs, and the analysis that it comes from. */
export interface PreparedShadow {
  /** It has the size at which the picture is shown. */
  plan: ShadowPlan
  colors: ImageColors
  analysis: Analysis
}

/** The part of a picture's size that depends on its file. */
function findOwnSize(
  { settings: { width, height } }: ShadowPlan,
  { hasOwnSize, isNeverEnlarged }: LayoutHints,
  file: Analysis,
): Display {
  if (width || !file.width) return {}
  if (!height) return hasOwnSize ? { width: file.width } : {}
  const ownHeight = file.width / (file.colors.aspectRatio ?? 1)
  return isNeverEnlarged ? { height: Math.min(height, ownHeight) } : {}
}

/** Analyses a picture as it is shown. */
export async function prepareShadow(
  { api, settings, retryNextRun }: SiteContext,
  image: Image,
  sharedPlan: ShadowPlan,
  { display, hints = {} }: Shown,
): Promise<PreparedShadow> {
  const viewed = addView(image, sharedPlan, { display, hints })
  const analysis = await getAnalysis(api, viewed, settings.onError)
  if (analysis === UNREADABLE) retryNextRun()
  const plan = applyDisplay(sharedPlan, display)
  return {
    plan: { ...plan, settings: { ...plan.settings, ...findOwnSize(plan, hints, analysis) } },
    colors: hints.isShaped ? { ...analysis.colors, cutout: true } : analysis.colors,
    analysis,
  }
}

import { memoize } from "../../input/memoize"
import { readOptions } from "../../input/rules"
import { planShadow, type ShadowPlan } from "../../shadow/cast"
import { applyDefaults } from "../../shadow/defaults"
import { displayRules } from "../../shadow/display/rules"
import type { DisplayOptions, ShadowOptions } from "../../shadow/options"
import { pickDisplay } from "../shown/combine"
import type { SiteSettings } from "../settings/load"

/** Plans a shadow from its own options, and the site's defaults and presets. */
export function planSiteShadow(
  { defaults, catalog }: SiteSettings,
  options: ShadowOptions,
): ShadowPlan {
  const plan = planShadow(applyDefaults(defaults, options), catalog)
  // A `scale` in the defaults is meant for pictures of any size.
  return typeof options.scale === "number" ? plan : { ...plan, shrinks: true }
}

/** All the pictures of `auto` share one plan. Its script fits their shadows, so `responsive` does not apply. */
export const planAutoShadow = memoize((settings: SiteSettings): ShadowPlan =>
  planSiteShadow(settings, { ...settings.auto?.options, responsive: null }),
)

/** The same plan, for a picture that is shown with this size, crop and transforms. */
export function applyDisplay(plan: ShadowPlan, display: DisplayOptions): ShadowPlan {
  const { width, height, aspectRatio, transformOptions, ...others } = plan.settings
  const all = { width, height, aspectRatio, transformOptions, ...pickDisplay(display) }
  return { ...plan, settings: { ...others, ...readOptions(all, displayRules) } }
}

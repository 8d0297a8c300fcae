import { memoize } from "../../input/memoize"
import { planShadow, type ShadowPlan } from "../../shadow/cast"
import { applyDefaults } from "../../shadow/defaults"
import type { ShadowOptions } from "../../shadow/options"
import type { SiteSettings } from "../settings/load"

/** Plans a shadow from its own options, and the site's defaults and presets. */
export function planSiteShadow(
  { defaults, catalog }: SiteSettings,
  options: ShadowOptions,
): ShadowPlan {
  const plan = planShadow(applyDefaults(defaults, options), catalog)
  // A shadow's own `scale` stops it from shrinking on a small picture. One in the defaults does not,
  // because `defaults: { scale: 0.5 }` is meant for pictures of every size.
  return typeof options.scale === "number" ? plan : { ...plan, shrinks: true }
}

/** All the pictures of `auto` share one plan. Its script fits their shadows, so `responsive` does not apply. */
export const planAutoShadow = memoize((settings: SiteSettings): ShadowPlan =>
  planSiteShadow(settings, { ...settings.auto?.options, responsive: null }),
)

import { isGrey } from "../../../color/hex"
import { getOverallColor, type ImageColors } from "../../../color/image-colors"
import { isShaded, type ShadowPlan } from "../../../shadow/cast"
import { applyDefaults } from "../../../shadow/defaults"
import type { ShadowOptions } from "../../../shadow/options"
import { POST_DEFAULTS, fillInOptions } from "../../settings/default-options"
import type { SiteSettings } from "../../settings/load"
import type { MarkdownPlugin } from "../../settings/remark-entries"

/** Returns the options of one picture in a post. They override the site's defaults. */
export function getPostOptions(
  settings: SiteSettings,
  markdownPlugin: MarkdownPlugin,
  preset?: string,
): ShadowOptions {
  const own = applyDefaults(settings.remark[markdownPlugin]?.options ?? {}, { preset })
  return fillInOptions(settings.defaults, own, POST_DEFAULTS)
}

/**
 * Under `auto`, `?shadow=` gives the vibrant colour in place of a shade. A picture that is grey
 * overall stays grey, so that a screenshot does not take the colour of its one button.
 */
export function brighten(plan: ShadowPlan, colors: ImageColors): ShadowPlan {
  if (!isShaded(plan)) return plan
  const hex = getOverallColor(colors)
  const color = isGrey(hex) ? { hex, alpha: 1 } : undefined
  return { ...plan, settings: { ...plan.settings, source: "vibrant", color } }
}

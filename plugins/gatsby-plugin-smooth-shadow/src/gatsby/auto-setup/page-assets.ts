import type { ScriptConfig } from "../../auto/shared/config"
import { BUSY_METHOD, SCRIPT_ATTRIBUTE } from "../../auto/shared/names"
import { SMALL_PICTURE } from "../../auto/shared/thresholds"
import type { Layer } from "../../shadow/layer"
import { measureVisibleReach } from "../../shadow/reach"
import { getFullSizeSide } from "../../shadow/shape/sizing"
import { planAutoShadow } from "../shadows/plan"
import type { AutoSettings } from "../../auto/style/settings"
import type { SiteSettings } from "../settings/load"
import { buildPlainConfig } from "../../auto/style/plain-config"
import { buildCssRules } from "../../auto/style/rules"

/** What `auto` adds to the head of each page. */
export interface HeadAssets {
  rules: string
  inlineScript?: string
}

/**
 * Holds the shadows of the build back, so that none shows and then vanishes. A bundle has run by the
 * time that the page has loaded, so if the script has not started by then, they show after all.
 */
const HOLD_SHADOWS =
  `{const root=document.documentElement,name="${SCRIPT_ATTRIBUTE}";` +
  `root.toggleAttribute(name,true);` +
  `addEventListener("load",()=>root.${BUSY_METHOD}||root.removeAttribute(name))}`

export interface PageAssets {
  head: HeadAssets
  /** The constants of the code for browsers, as source text. */
  constants: Record<string, string>
}

/** Thumbnails stand close together, and a shadow that suits one alone would muddy the gutters. So theirs shrinks sooner. */
function getFullSize(layers: Layer[]): number {
  const side = getFullSizeSide(layers)
  return Math.max(side, Math.min(SMALL_PICTURE, 2 * side))
}

export function buildPageAssets(settings: SiteSettings, auto: AutoSettings): PageAssets {
  const plan = planAutoShadow(settings)
  const { light, dark = [] } = plan.shape
  const config: ScriptConfig = {
    ...auto.scope,
    reach: measureVisibleReach([...light, ...dark]),
    fullSize: plan.shrinks ? getFullSize(light) : 0,
    keepsColor: auto.keepsColor,
    keepsWeight: auto.keepsWeight,
  }
  const plainConfig = auto.servesPlain ? buildPlainConfig(auto, plan) : undefined
  return {
    head: {
      rules: buildCssRules(auto, plan),
      inlineScript: auto.adapts ? HOLD_SHADOWS : undefined,
    },
    constants: {
      SMOOTH_SHADOW_ADAPTS: `${auto.adapts}`,
      SMOOTH_SHADOW_CONFIG: JSON.stringify(config),
      SMOOTH_SHADOW_SERVES_PLAIN: `${auto.servesPlain}`,
      SMOOTH_SHADOW_PLAIN_CONFIG: JSON.stringify(plainConfig ?? {}),
      SMOOTH_SHADOW_HAS_SOURCE: `${plainConfig?.source === "dominant" || plainConfig?.source === "vibrant"}`,
    },
  }
}

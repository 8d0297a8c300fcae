import { applyDefaults } from "../../shadow/defaults"
import type { ShadowOptions } from "../../shadow/options"
import { presets } from "../../shadow/shape/presets"

// The default options of posts and of `auto`. They fill in only what the options and the site's defaults leave unset.

interface BuiltInDefaults {
  shape: ShadowOptions
  /** The options that replace the whole shape. Any other changes only its own number. */
  replacedBy: string[]
  source?: ShadowOptions["source"]
}

/** Short enough to fade before a caption or the next paragraph, where `smooth` would lie under both. */
export const POST_DEFAULTS: BuiltInDefaults = {
  shape: { layers: 4, y: 8, blur: 14, opacity: 0.2 },
  replacedBy: ["preset", "css", "layers", "x", "y", "blur"],
}

const { layers, y, blur, spread, opacity } = presets.soft

/** It takes the values of `soft` and not its name, which a site may have given to a preset of its own. */
export const AUTO_DEFAULTS: BuiltInDefaults = {
  shape: { layers, y, blur, spread, opacity },
  replacedBy: ["preset", "css"],
  source: "overall",
}

/** For a site that chooses the colour of `auto` itself. A toned colour is lighter than a shade, and needs more opacity. */
export const FULL_COLOR_DEFAULTS: BuiltInDefaults = {
  ...AUTO_DEFAULTS,
  shape: { ...AUTO_DEFAULTS.shape, opacity: 0.6 },
  source: "vibrant",
}

export function fillInOptions(
  defaults: ShadowOptions,
  own: ShadowOptions,
  { shape, replacedBy, source }: BuiltInDefaults,
): ShadowOptions {
  const all: Record<string, unknown> = applyDefaults(defaults, own)
  const isSet = (key: string): boolean => all[key] !== undefined && all[key] !== null
  const fallbacks = Object.entries({
    outline: true,
    // A source would undo the default colour.
    ...(source && !isSet("color") && { source }),
    ...(!replacedBy.some(isSet) && shape),
  })
  return { ...own, ...Object.fromEntries(fallbacks.filter(([key]) => !isSet(key))) }
}

import type { NodePluginArgs } from "gatsby"
import type { Scope } from "../../auto/shared/config"
import type { AutoSettings } from "../../auto/style/settings"
import { findMajorVersion } from "../../image/packages"
import { prefixErrors } from "../../input/errors"
import { isRecord } from "../../input/rules"
import { planShadow } from "../../shadow/cast"
import { CURVE_KEYS } from "../../shadow/option-rules"
import { applyDefaults } from "../../shadow/defaults"
import type { ShadowOptions } from "../../shadow/options"
import type { PresetCatalog } from "../../shadow/shape/resolve"
import { listEntries } from "../internals/plugins"
import type { Api } from "../state"
import { listEntryOptions } from "./entries"
import { AUTO_DEFAULTS, FULL_COLOR_DEFAULTS, fillInOptions } from "./default-options"
import { lastDefined, mergeDefaults } from "./merge"
import { PLUGIN, readAuto, type AutoOptions, type Options } from "./options"
import { findSharedShapes } from "./shared-shapes"

/** The site's navigation, header and footer. A header or footer inside a post is content. */
const DEFAULT_EXCEPT = "nav,:is(header,footer):not(main *,article *)"

function readAutoEntries(entries: Options[]): ReturnType<typeof readAuto>[] {
  return entries.map(({ auto }) => readAuto(isRecord(auto) ? (auto as AutoOptions) : {}))
}

export function isAutoOn(api: NodePluginArgs): boolean {
  return Boolean(lastDefined(listEntryOptions(api).map(({ auto }) => auto)))
}

export function resolveScope(entries: Options[]): Scope {
  const getLast = (key: keyof Scope): string | undefined =>
    lastDefined(readAutoEntries(entries).map((keys) => keys[key]))
  return {
    only: getLast("only"),
    except: getLast("except") ?? DEFAULT_EXCEPT,
    always: getLast("always"),
  }
}

function isSwitchOn(entries: Options[], name: "adapt" | "plain"): boolean {
  return lastDefined(readAutoEntries(entries).map((keys) => keys[name])) ?? true
}

/** Under pnpm, a theme's packages are found from ours. */
function hasOldRehypeReact(api: Api): boolean {
  const folders = [
    process.cwd(),
    ...listEntries(api, PLUGIN).flatMap(({ resolve }) => resolve ?? []),
  ]
  return folders.some((folder) => (findMajorVersion("rehype-react", folder) ?? 8) < 8)
}

/** The built-in `soft` is the shape that `auto` has anyway, so a site that names it has chosen nothing. */
function unsetSoftPreset(
  defaults: ShadowOptions,
  own: ShadowOptions,
  catalog: PresetCatalog,
): ShadowOptions {
  const all = applyDefaults(defaults, own)
  const isRedefined = "soft" in { ...catalog.presets, ...catalog.tokens, ...catalog.unusable }
  if (all.preset !== "soft" || isRedefined) return own
  // A preset replaces the shape of the defaults, which must stay replaced without it.
  const replaced = ["css", ...CURVE_KEYS].filter((key) => key in defaults && !(key in all))
  return { ...Object.fromEntries(replaced.map((key) => [key, null])), ...own, preset: null }
}

export async function resolveAutoSettings(
  api: Api,
  defaults: ShadowOptions,
  catalog: PresetCatalog,
): Promise<AutoSettings> {
  const entries = listEntryOptions(api)
  const merged = mergeDefaults(
    readAutoEntries(entries).map(({ options }) => ({ defaults: options })),
    catalog,
  )
  const own = unsetSoftPreset(defaults, merged, catalog)
  const { source, color, tone, opacity, preset, css } = applyDefaults(defaults, own)
  const choosesColor = Boolean(color || (source && source.toLowerCase() !== "overall"))
  const castsShade = !choosesColor && tone?.toLowerCase() !== "none"
  const options = fillInOptions(defaults, own, castsShade ? AUTO_DEFAULTS : FULL_COLOR_DEFAULTS)
  const plan = prefixErrors("auto", () =>
    planShadow({ ...applyDefaults(defaults, options), responsive: null }, catalog),
  )
  return {
    options,
    scope: resolveScope(entries),
    adapts: isSwitchOn(entries, "adapt"),
    servesPlain: isSwitchOn(entries, "adapt") && isSwitchOn(entries, "plain"),
    writesStyleObjects: hasOldRehypeReact(api),
    keepsColor: choosesColor || Boolean(tone),
    keepsWeight: Boolean(preset || css) || typeof opacity === "number",
    shapes: await findSharedShapes(api, plan),
    sharesShapes: !preset || !Object.keys(catalog.tokens ?? {}).length,
  }
}

import type { NodePluginArgs } from "gatsby"
import type { SharedShapes } from "../../auto-style/shared-style"
import { prefixErrors } from "../../input/errors"
import { isRecord } from "../../input/rules"
import { planShadow } from "../../shadow/cast"
import { applyDefaults } from "../../shadow/defaults"
import type { ShadowOptions } from "../../shadow/options"
import type { PresetCatalog } from "../../shadow/shape/resolve"
import type { Api } from "../state"
import { listEntryOptions } from "./entries"
import { AUTO_LOOK, FULL_COLOR_LOOK, applyLook } from "./default-looks"
import { lastDefined, mergeDefaults } from "./merge"
import { readAuto, type AutoOptions, type Options, type Scope } from "./options"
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
  return { only: getLast("only"), except: getLast("except") ?? DEFAULT_EXCEPT }
}

function isAdaptOn(entries: Options[]): boolean {
  return lastDefined(readAutoEntries(entries).map(({ adapt }) => adapt)) ?? true
}

export interface AutoSettings {
  /** The options of every shadow that `auto` gives. They override the site's defaults. */
  options: ShadowOptions
  scope: Scope
  /** Whether a script in the page places the shadows. */
  adapts: boolean
  /** Whether a shadow has its picture's overall colour. Any option that chooses a colour turns it off. */
  usesOverallColor: boolean
  /** The shapes that the stylesheet holds. */
  shapes: SharedShapes
  /** Whether pictures refer to those. `gatsby develop` follows a change of tokens, but cannot rewrite the stylesheet. */
  sharesShapes: boolean
}

export async function resolveAutoSettings(
  api: Api,
  defaults: ShadowOptions,
  catalog: PresetCatalog,
): Promise<AutoSettings> {
  const entries = listEntryOptions(api)
  const own = mergeDefaults(
    readAutoEntries(entries).map(({ options }) => ({ defaults: options })),
    catalog,
  )
  const { source, color, tone, preset } = applyDefaults(defaults, own)
  const usesOverallColor = !source && !color && tone?.toLowerCase() !== "none"
  const options = applyLook(defaults, own, usesOverallColor ? AUTO_LOOK : FULL_COLOR_LOOK)
  const plan = prefixErrors("auto", () => planShadow(applyDefaults(defaults, options), catalog))
  return {
    options,
    scope: resolveScope(entries),
    adapts: isAdaptOn(entries),
    usesOverallColor,
    shapes: await findSharedShapes(api, plan),
    sharesShapes: !preset || !Object.keys(catalog.tokens ?? {}).length,
  }
}

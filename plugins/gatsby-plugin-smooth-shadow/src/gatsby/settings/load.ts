import type { AutoSettings } from "../../auto/style/settings"
import { prefixErrors } from "../../input/errors"
import { planShadow } from "../../shadow/cast"
import { applyDefaults } from "../../shadow/defaults"
import type { ShadowOptions } from "../../shadow/options"
import { resolveShape, type PresetCatalog } from "../../shadow/shape/resolve"
import type { Api } from "../state"
import { isAutoOn, resolveAutoSettings } from "./auto-options"
import { listEntryOptions } from "./entries"
import { mergeDefaults, mergeOptions } from "./merge"
import { PLUGIN, readPresets, type Options } from "./options"
import { MARKDOWN_PLUGINS, REMARK, getRemarkOptions, type MarkdownPlugin } from "./remark-entries"
import { readTokenPresets } from "./token-sources"

export interface SiteSettings {
  defaults: ShadowOptions
  catalog: PresetCatalog
  onError: Options["onError"]
  /** For Markdown and for MDX: the remark entry's options. */
  remark: Partial<Record<MarkdownPlugin, { options: ShadowOptions; isAuto?: boolean }>>
  /** Set while `auto` is on. */
  auto?: AutoSettings
}

/** Resolves every name once, so a mistake stops the build here and not on some later page. */
export async function loadSettings(api: Api): Promise<SiteSettings> {
  const entries = listEntryOptions(api)
  const { presets, tokens, onError } = mergeOptions(entries)
  const warn = (message: string): void => api.reporter.warn(`${PLUGIN}: ${message}`)
  const tokenPresets = await readTokenPresets(tokens, warn, api.state.tokenFilesRead)
  const catalog = { presets: readPresets(presets), ...tokenPresets }
  for (const preset of Object.keys(catalog.presets)) resolveShape({ preset }, catalog)
  const defaults = mergeDefaults(entries, catalog)
  prefixErrors("defaults", () => planShadow(defaults, catalog))

  const auto = isAutoOn(api) ? await resolveAutoSettings(api, defaults, catalog) : undefined

  const remark: SiteSettings["remark"] = {}
  for (const markdownPlugin of MARKDOWN_PLUGINS) {
    const named = getRemarkOptions(api, markdownPlugin)
    const options = named ?? auto?.options
    if (!options) continue
    const place = `gatsby-config: the options of ${REMARK} under ${markdownPlugin}`
    prefixErrors(place, () => planShadow(applyDefaults(defaults, options), catalog))
    remark[markdownPlugin] = { options, isAuto: !named }
  }
  return { defaults, catalog, onError, remark, auto }
}

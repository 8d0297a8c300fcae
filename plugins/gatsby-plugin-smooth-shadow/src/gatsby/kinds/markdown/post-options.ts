import { applyDefaults } from "../../../shadow/defaults"
import type { ShadowOptions } from "../../../shadow/options"
import { POST_DEFAULTS, fillInOptions } from "../../settings/default-options"
import type { SiteSettings } from "../../settings/load"
import type { MarkdownPlugin } from "../../settings/remark-entries"
import type { Picture } from "./marker"

/** Returns the options of one picture in a post. They override the site's defaults. */
export function getPostOptions(
  settings: SiteSettings,
  markdownPlugin: MarkdownPlugin,
  { preset, width, height, isProcessed }: Omit<Picture, "file">,
): ShadowOptions {
  const { options = {}, processed = {} } = settings.remark[markdownPlugin] ?? {}
  const own = applyDefaults(
    { width, height, ...(isProcessed && processed), ...options },
    { preset },
  )
  return fillInOptions(settings.defaults, own, POST_DEFAULTS)
}

import { join } from "node:path"
import type { CreateWebpackConfigArgs } from "gatsby"
import type { Configuration } from "webpack"
import { findPackageFolder } from "../../image/packages"
import { isRecord } from "../../input/rules"
import { appendSubPlugin, getDistPath, listEntries } from "../internals/plugins"
import { onFinalSchema } from "../internals/schema"
import { addToMainBundle } from "../internals/webpack"
import type { Feature } from "../features/feature"
import remarkPlugin from "../features/markdown/remark-plugin"
import { reportOnce } from "../features/report-once"
import { isAutoOn } from "../settings/auto-options"
import { readSettingsNode, SETTINGS_ID } from "../settings/node"
import { PLUGIN } from "../settings/options"
import {
  AUTO_REMARK,
  hasRemarkEntry,
  MARKDOWN_PLUGINS,
  REMARK_LIST_OPTIONS,
} from "../settings/remark-entries"
import type { Api } from "../state"
import { addToImageData } from "./image-data"
import { buildPageAssets } from "./page-assets"

// `StaticImage` and posts check for `auto` themselves. This file adds the config that a site would otherwise write.

const IMAGE = "gatsby-plugin-image"

function addRemarkEntries(api: Api): void {
  const resolve = listEntries(api, PLUGIN).at(-1)?.resolve ?? ""
  const plugin = {
    name: AUTO_REMARK,
    resolve,
    pluginOptions: { isAuto: true },
    module: remarkPlugin,
    modulePath: join(resolve, "remark/index.js"),
  }
  for (const markdownPlugin of MARKDOWN_PLUGINS.filter((each) => !hasRemarkEntry(api, each)))
    for (const entry of listEntries(api, markdownPlugin))
      appendSubPlugin(api, entry, REMARK_LIST_OPTIONS[markdownPlugin], plugin)
}

/** A `gatsby-browser.js` would be bundled for every site, with `auto` or without. */
function addScripts(api: Api<CreateWebpackConfigArgs>, adapts: boolean): void {
  const names = [
    ...(adapts ? ["adapt.mjs"] : []),
    ...(api.stage === "develop" ? ["log-reasons.mjs"] : []),
  ]
  const files = names.map((name) => getDistPath(api, PLUGIN, name))
  if (files.length && !addToMainBundle(api, files))
    reportOnce(
      api,
      "warn",
      "auto cannot find the site's main bundle, so its script is left out, and shadows do not adapt to the page.",
    )
}

function configureWebpack(api: Api<CreateWebpackConfigArgs>): void {
  const imagePackage =
    listEntries(api, IMAGE).at(-1)?.resolve ?? findPackageFolder(IMAGE, process.cwd())
  // Pages get our wrapper under the package's name, and the wrapper gets the package under another.
  const alias = imagePackage && {
    [`${IMAGE}$`]: getDistPath(api, PLUGIN, "gatsby-image.mjs"),
    [`${IMAGE}-original$`]: imagePackage,
  }
  const { cache } = api.getConfig() as Configuration
  const node = api.getNode(SETTINGS_ID)
  const settings = node && readSettingsNode(node)
  // Only `gatsby develop` gets this far after an error in the settings.
  if (!settings?.auto)
    return reportOnce(api, "warn", "auto is off. Fix the error above, and restart Gatsby.")
  const { head, constants } = buildPageAssets(settings, settings.auto)
  if (api.stage.endsWith("html")) constants.SMOOTH_SHADOW_HEAD = JSON.stringify(head)
  else addScripts(api, settings.auto.adapts)
  api.actions.setWebpackConfig({
    resolve: { alias: alias || {} },
    plugins: [api.plugins.define(constants)],
    // Webpack's cache would not notice the alias come or go.
    ...(isRecord(cache) && cache.type === "filesystem" && { cache: { version: AUTO_REMARK } }),
  })
}

export const auto: Feature = {
  start(api) {
    if (isAutoOn(api)) addRemarkEntries(api)
  },
  addResolvers(api) {
    if (isAutoOn(api))
      onFinalSchema(api, (schema) => (api.state.fields.auto = addToImageData(api, schema)))
  },
  configureWebpack(api) {
    if (isAutoOn(api)) configureWebpack(api)
  },
  listDeferredImages: ({ state }, deferred) => deferred.collectImages(state.fields.auto),
}

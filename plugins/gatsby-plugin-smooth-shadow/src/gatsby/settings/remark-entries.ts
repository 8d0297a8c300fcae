import type { NodePluginArgs } from "gatsby"
import { applyDefaults } from "../../shadow/defaults"
import type { ShadowOptions } from "../../shadow/options"
import { listEntries, type PluginEntry } from "../internals/plugins"
import { PLUGIN } from "./options"

export const REMARK = `${PLUGIN}/remark`
/** The entry that `auto` adds. Posts are cached by the names of their plugins, so it has its own. */
export const AUTO_REMARK = `${PLUGIN}/auto`

/** The plugins that run remark plugins, and the option in which each lists them. */
export const REMARK_LIST_OPTIONS = {
  "gatsby-transformer-remark": "plugins",
  "gatsby-plugin-mdx": "gatsbyRemarkPlugins",
} as const

export type MarkdownPlugin = keyof typeof REMARK_LIST_OPTIONS

export const MARKDOWN_PLUGINS = Object.keys(REMARK_LIST_OPTIONS) as MarkdownPlugin[]

/** Returns one list for each entry of this Markdown plugin. */
export function listRemarkPlugins(
  api: Pick<NodePluginArgs, "store">,
  markdownPlugin: MarkdownPlugin,
): PluginEntry[][] {
  return listEntries(api, markdownPlugin).map(
    ({ pluginOptions }) =>
      (pluginOptions[REMARK_LIST_OPTIONS[markdownPlugin]] ?? []) as PluginEntry[],
  )
}

/** Whether this Markdown plugin runs our remark plugin, listed by the site or added by `auto`. */
export function hasRemarkEntry(
  api: Pick<NodePluginArgs, "store">,
  markdownPlugin: MarkdownPlugin,
): boolean {
  return listRemarkPlugins(api, markdownPlugin)
    .flat()
    .some(({ name }) => name === REMARK || name === AUTO_REMARK)
}

/** Returns `undefined` if the site has not listed our remark plugin under this Markdown plugin. */
export function getRemarkOptions(
  api: Pick<NodePluginArgs, "store">,
  markdownPlugin: MarkdownPlugin,
): ShadowOptions | undefined {
  const entries = listRemarkPlugins(api, markdownPlugin)
    .flat()
    .filter(({ name }) => name === REMARK)
  // Gatsby adds `plugins` to every entry's options.
  const options = entries.map(({ pluginOptions }): ShadowOptions =>
    Object.fromEntries(Object.entries(pluginOptions).filter(([key]) => key !== "plugins")),
  )
  return options.length ? options.reduce(applyDefaults) : undefined
}

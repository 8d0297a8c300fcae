import { join } from "node:path"
import type { NodePluginArgs } from "gatsby"

/** One listing of a plugin, in the site's config or in a theme's. */
export interface PluginEntry {
  name: string
  /** The plugin's folder. Empty in the engine that serves deferred pages. */
  resolve: string
  pluginOptions: Record<string, unknown>
}

/** In the order in which Gatsby runs them, themes first. SitePlugin nodes do not keep that order. */
export function entriesOf({ store }: Pick<NodePluginArgs, "store">, name: string): PluginEntry[] {
  const { flattenedPlugins } = store.getState() as { flattenedPlugins: PluginEntry[] }
  return flattenedPlugins.filter((entry) => entry.name === name)
}

/** The path of a file in a plugin's `dist`. With `__dirname`, Gatsby's engine would bundle it. */
export function builtFile(
  api: Pick<NodePluginArgs, "store">,
  plugin: string,
  name: string,
): string {
  return join(entriesOf(api, plugin).at(-1)?.resolve ?? "", "dist", name)
}

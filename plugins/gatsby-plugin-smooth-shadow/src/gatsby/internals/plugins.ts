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

export interface SubPlugin extends PluginEntry {
  module: unknown
  /** The file of the module, from which the engine of deferred pages is bundled. */
  modulePath: string
}

/** Puts a plugin last in a list among another's options, as if the site had listed it there. */
export function appendSubPlugin(
  { store }: NodePluginArgs,
  host: PluginEntry & { subPluginPaths?: string[] },
  list: string,
  plugin: SubPlugin,
): void {
  const entry = {
    ...plugin,
    id: plugin.name,
    version: "",
    nodeAPIs: [],
    browserAPIs: [],
    ssrAPIs: [],
  }
  host.pluginOptions[list] = [...((host.pluginOptions[list] ?? []) as PluginEntry[]), entry]
  host.subPluginPaths = [...(host.subPluginPaths ?? []), list]
  const { flattenedPlugins } = store.getState() as { flattenedPlugins: PluginEntry[] }
  if (!flattenedPlugins.some(({ name }) => name === plugin.name)) flattenedPlugins.push(entry)
}

import { join } from "node:path"
import type { NodePluginArgs } from "gatsby"

/** One listing of a plugin, in the site's config or in a theme's. */
export interface PluginEntry {
  name: string
  version?: string
  /** The plugin's folder. Empty in the engine that serves deferred pages. */
  resolve: string
  pluginOptions: Record<string, unknown>
}

/** Lists a plugin's entries in the order in which Gatsby runs them, themes first. SitePlugin nodes lose that order. */
export function listEntries({ store }: Pick<NodePluginArgs, "store">, name: string): PluginEntry[] {
  const { flattenedPlugins } = store.getState() as { flattenedPlugins: PluginEntry[] }
  return flattenedPlugins.filter((entry) => entry.name === name)
}

/** This avoids `__dirname`, which would make Gatsby bundle the file into the engine of deferred pages. */
export function getDistPath(
  api: Pick<NodePluginArgs, "store">,
  plugin: string,
  name: string,
): string {
  return join(listEntries(api, plugin).at(-1)?.resolve ?? "", "dist", name)
}

export interface SubPlugin extends PluginEntry {
  module: unknown
  /** The file of the module, from which the engine of deferred pages is bundled. */
  modulePath: string
}

/** Puts a plugin last in a list among another's options, as if the site had listed it there. */
export function appendSubPlugin(
  { store }: NodePluginArgs,
  parent: PluginEntry & { subPluginPaths?: string[] },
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
  parent.pluginOptions[list] = [...((parent.pluginOptions[list] ?? []) as PluginEntry[]), entry]
  parent.subPluginPaths = [...(parent.subPluginPaths ?? []), list]
  const { flattenedPlugins } = store.getState() as { flattenedPlugins: PluginEntry[] }
  if (!flattenedPlugins.some(({ name }) => name === plugin.name)) flattenedPlugins.push(entry)
}

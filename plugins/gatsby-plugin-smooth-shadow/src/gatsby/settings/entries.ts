import type { NodePluginArgs } from "gatsby"
import { entriesOf } from "../internals/plugins"
import { PLUGIN, type Options } from "./options"

/** The options of each of this plugin's entries, themes first. */
export function listedOptions(api: NodePluginArgs): Options[] {
  return entriesOf(api, PLUGIN).map(({ pluginOptions }) => pluginOptions)
}

/** Gatsby calls a hook once for each entry. This leaves the work to the last of them. */
export function once<Api extends NodePluginArgs>(
  hook: (api: Api) => void | Promise<void>,
): (api: Api, options: Options) => void | Promise<void> {
  return (api, options) => {
    const all = listedOptions(api)
    if (!all.includes(options) || options === all.at(-1)) return hook(api)
  }
}

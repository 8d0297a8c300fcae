import { statSync } from "node:fs"
import type { Node, NodePluginArgs } from "gatsby"

/** False while a deferred or server-rendered page is served, which a bundled engine does. */
export function isBuildTime(commands = ["build", "develop"]): boolean {
  return commands.includes(process.env.gatsby_executing_command ?? "")
}

/** When Gatsby last saved its list of the queries to run again, in ms. */
export function getLastSaveTime(): number {
  return statSync(".cache/redux/redux.rest.state", { throwIfNoEntry: false })?.mtimeMs ?? 0
}

/** The listener gets `undefined` when a node that does not exist is deleted. */
export function onNodeChange({ emitter }: NodePluginArgs, listener: (node?: Node) => void): void {
  for (const event of ["CREATE_NODE", "DELETE_NODE"])
    emitter.on(event, ({ payload }: { payload?: Node }) => listener(payload))
}

/** What source plugins have given to `setRequestHeaders`. */
export function getRequestHeaders(
  { store }: NodePluginArgs,
  hostname: string,
): Record<string, string> {
  const state = store.getState() as { requestHeaders?: Map<string, Record<string, string>> }
  return state.requestHeaders?.get(hostname) ?? {}
}

/** Whether the site's host resizes RemoteFiles, through an adapter or as Gatsby Cloud did. */
export function hasImageCdn(): boolean {
  const { __GATSBY } = globalThis as { __GATSBY?: { imageCDNUrlGeneratorModulePath?: string } }
  const isCloud = ["1", "true"].includes(process.env.GATSBY_CLOUD_IMAGE_CDN ?? "")
  return isCloud || Boolean(__GATSBY?.imageCDNUrlGeneratorModulePath)
}

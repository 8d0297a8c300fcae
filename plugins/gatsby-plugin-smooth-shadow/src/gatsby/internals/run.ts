import { statSync } from "node:fs"
import type { Node, NodePluginArgs } from "gatsby"

/** Deferred and server-rendered pages are made under neither command, by a bundled engine. */
export function isBuilding(commands = ["build", "develop"]): boolean {
  return commands.includes(process.env.gatsby_executing_command ?? "")
}

/** When Gatsby last saved its list of the queries to run again, in ms. */
export function stateSavedAt(): number {
  return statSync(".cache/redux/redux.rest.state", { throwIfNoEntry: false })?.mtimeMs ?? 0
}

/** Deleting a node that is not there gives none. */
export function onNodeChange({ emitter }: NodePluginArgs, listener: (node?: Node) => void): void {
  for (const event of ["CREATE_NODE", "DELETE_NODE"])
    emitter.on(event, ({ payload }: { payload?: Node }) => listener(payload))
}

/** What source plugins have given to `setRequestHeaders`. */
export function headersFor({ store }: NodePluginArgs, hostname: string): Record<string, string> {
  const state = store.getState() as { requestHeaders?: Map<string, Record<string, string>> }
  return state.requestHeaders?.get(hostname) ?? {}
}

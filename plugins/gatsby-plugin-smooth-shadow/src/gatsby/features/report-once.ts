import { readdirSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { RUN_ID } from "../settings/node"
import { PLUGIN } from "../settings/options"
import type { Api } from "../state"

const CLAIM = ".warned"

/** Queries run in several processes. The one that creates this file is the one that warns. */
function claimWarning(api: Api, message: string): boolean {
  const run = api.getNode(RUN_ID)?.internal.contentDigest
  const path = join(api.cache.directory, `${api.createContentDigest([run, message])}${CLAIM}`)
  try {
    if (run) writeFileSync(path, "", { flag: "wx" })
    return true
  } catch (error) {
    // A deployed function may have a read-only cache.
    return (error as NodeJS.ErrnoException).code !== "EEXIST"
  }
}

/** Call it before any query runs. */
export function removeOldClaims({ cache: { directory } }: Api): void {
  for (const name of readdirSync(directory))
    if (name.endsWith(CLAIM)) rmSync(join(directory, name), { force: true })
}

/** Prints a message, unless this run of Gatsby has printed it already. */
export function reportOnce(api: Api, level: "info" | "warn", message: string): void {
  const { reporter, state } = api
  if (state.messages.has(message)) return
  state.messages.add(message)
  if (level === "info" || claimWarning(api, message)) reporter[level](`${PLUGIN}: ${message}`)
}

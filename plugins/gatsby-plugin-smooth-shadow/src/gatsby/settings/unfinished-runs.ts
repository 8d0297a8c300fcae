import { randomUUID } from "node:crypto"
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import type { GatsbyCache } from "gatsby"
import { isRecord } from "../../input/rules"
import { onNodeChange, getLastSaveTime } from "../internals/run"
import type { Api } from "../state"

// Gatsby stores a changed node at once, but the list of queries to run again only later. A run
// that is killed in between leaves pages stale for good. So the settings node, on which every
// shadow depends, carries a stamp that changes after any run that did not finish.

interface Run {
  id: string
  /** The run finished if Gatsby has saved its state since this time, in ms. */
  needsSaveAfter?: number
}

const getRunPath = ({ directory }: GatsbyCache): string => join(directory, "last-run.json")

function isSavedSince(time: unknown): boolean {
  return typeof time === "number" && getLastSaveTime() >= time
}

function readStampOfFinishedRun(cache: GatsbyCache): string | undefined {
  try {
    const last: unknown = JSON.parse(readFileSync(getRunPath(cache), "utf8"))
    return isRecord(last) && isSavedSince(last.needsSaveAfter) ? String(last.id) : undefined
  } catch {
    return undefined
  }
}

function saveRun({ cache, state }: Api, needsSaveAfter?: number): void {
  if (state.runStamp === undefined) return
  writeFileSync(
    getRunPath(cache),
    JSON.stringify({ id: state.runStamp, needsSaveAfter } satisfies Run),
  )
}

/** Returns the stamp for this run, which is new only if the last run did not finish. The first call saves the run as unfinished. */
export function getRunStamp(api: Api): string {
  if (api.state.runStamp === undefined) {
    api.state.runStamp = readStampOfFinishedRun(api.cache) ?? randomUUID()
    saveRun(api)
  }
  return api.state.runStamp
}

export function markRunFinished(api: Api): void {
  saveRun(api, 0)
}

/**
 * `gatsby develop` has no last hook, and saves nothing when it exits: it saves whenever it falls
 * idle. So it has finished if it fell idle after the last change to a node.
 */
export function markRunFinishedWhenIdle(api: Api): void {
  let changedAt = 0
  function recordChange(): void {
    if (!isSavedSince(changedAt)) return
    // Rounded up, since a file's time has fractions of a ms.
    changedAt = Date.now() + 1
    saveRun(api, changedAt)
  }
  recordChange()
  onNodeChange(api, recordChange)
}

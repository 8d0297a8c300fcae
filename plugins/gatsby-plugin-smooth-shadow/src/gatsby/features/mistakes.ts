import type { SiteContext } from "../get-shadow"
import { isBuildTime } from "../internals/run"
import { reportOnce } from "./report-once"

/** In `gatsby develop`, a mistake gives one warning, and the page keeps its pictures. Returns whether it did. */
export function warnInDevelopment({ api, retryNextRun }: SiteContext, message: string): boolean {
  if (!isBuildTime(["develop"])) return false
  // A build would otherwise reuse this result, and pass.
  retryNextRun()
  reportOnce(api, "warn", `${message} The shadow is left out, and gatsby build will fail.`)
  return true
}

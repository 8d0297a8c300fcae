import { getMessage } from "../../input/errors"
import { isBuildTime } from "../internals/run"
import { PLUGIN } from "../settings/options"
import type { SiteContext } from "../settings/site-context"
import { reportOnce } from "./report-once"

/** In `gatsby develop`, a mistake gives one warning, and the page keeps its pictures. Returns whether it did. */
export function warnInDevelopment({ api, retryNextRun }: SiteContext, message: string): boolean {
  if (!isBuildTime(["develop"])) return false
  // A build would otherwise reuse this result, and pass.
  retryNextRun()
  reportOnce(api, "warn", `${message} The shadow is left out, and gatsby build will fail.`)
  return true
}

/** `auto` must not fail a build that passes without it, so errors become warnings unless `onError` is `fail`. */
export function warnOnError<T>(
  { api, settings }: SiteContext,
  culprit: string,
  work: Promise<T>,
): Promise<T | undefined> {
  return work.catch((error: unknown) => {
    if (settings.onError === "fail") throw error
    api.reporter.warn(`${PLUGIN}: ${culprit} gets no shadow: ${getMessage(error)}`)
    return undefined
  })
}

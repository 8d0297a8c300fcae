import type { SiteSettings } from "./load"
import type { Api } from "../state"

/** What a query or a webpack module needs to compute a shadow. */
export interface SiteContext {
  api: Api
  settings: SiteSettings
  /** Keeps Gatsby from reusing this page or module in its next run. */
  retryNextRun(): void
}

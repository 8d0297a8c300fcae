import type { NodePluginArgs } from "gatsby"
import type { JobResult } from "./analysis/jobs"
import type { Analysis } from "./analysis/key"

/** What the plugin remembers during one run of Gatsby. Each query worker has its own. */
export interface BuildState {
  /** The latest request for an analysis, by cache key. */
  requests: Map<string, Promise<JobResult>>
  /** The analyses that were deployed with deferred pages, once they have been parsed. */
  deployedAnalyses?: Partial<Record<string, Analysis>>
  /** Where to look for sharp. Finding that can take several module lookups. */
  sharpFolders?: string[]
  /** The fields that each feature has added or wrapped, as `Type.field`. */
  fields: { file: string[]; remote: string[]; auto: string[] }
  /** Whether Gatsby has shown us its finished schema, which it does by an undocumented event. */
  hasSeenSchema?: boolean
  /** The messages that have been printed, so that none is repeated. */
  messages: Set<string>
  /** Every token file that was read, including those that another file names. */
  tokenFilesRead: Set<string>
  /** See `settings/unfinished-runs.ts`. */
  runStamp?: string
}

/** The arguments of a Gatsby hook, with the plugin's state added. */
export type Api<Args = NodePluginArgs> = Args & { state: BuildState }

export function createBuildState(): BuildState {
  const fields = { file: [], remote: [], auto: [] }
  return { requests: new Map(), fields, messages: new Set(), tokenFilesRead: new Set() }
}

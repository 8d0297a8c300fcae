import { existsSync } from "node:fs"
import { getMessage } from "../../input/errors"
import { isBuildTime } from "../internals/run"
import { analyzeView, analyzeWhole } from "./analyze-source"
import { isHostFailure } from "./download/failure"
import { jobState, type SharedAnalysis } from "./job-state"
import { getCacheKey, type Analysis } from "./key"
import type { Task } from "./task"

// Gatsby runs jobs in its main process, whichever query worker asked. So this module sees every
// request of a run, and is the one place that can keep from repeating a decode, a fetch or a warning.

export interface JobArgs extends Task {
  /** Gatsby caches a job by its arguments, so they must include the version of the analysis. */
  key: string
  /** A random value, which makes Gatsby run the job again. Only such a run reports its failure. */
  attempt?: string
}

export interface Failure {
  failure: string
  shouldWarn: boolean
  /** Whether its server timed out or was busy, so that a fallback from there is not worth trying. */
  isHostDown?: boolean
}

/** A view of the whole picture has no analysis of its own. */
export type JobResult = Analysis | { showsWholeImage: true } | Failure

/** How long `gatsby develop` leaves a URL alone after it has failed, in ms. */
const RETRY_AFTER = 30_000

function getLocation({ source, digest }: Task): string {
  return "url" in source ? source.url : "path" in source ? source.path : digest
}

async function analyze(task: Task): Promise<Analysis | undefined> {
  const { view, copyPath } = task
  if (!view) return analyzeWhole(task)
  if (!copyPath || existsSync(copyPath)) return analyzeView(task, view)
  const fetched = await analyzeOnce({ ...task, view: undefined })
  return analyzeView({ ...task, copyPath: fetched.task.copyPath }, view)
}

/** Joins a running analysis of the same content, or starts one. It resolves when that has succeeded. */
async function analyzeOnce(task: Task): Promise<SharedAnalysis> {
  const { analyses } = jobState
  const location = getLocation(task)
  const isRemote = "url" in task.source
  const isBuild = isBuildTime(["build"])
  // Within one build a URL has one content, however many nodes name it.
  const id = getCacheKey(isRemote && isBuild ? location : task.digest, task.view)
  const shared = analyses.get(id) ?? { task, result: analyze(task) }
  analyses.set(id, shared)
  try {
    await shared.result
    return shared
  } catch (error) {
    const isFromOtherFile = getLocation(shared.task) !== location
    const forget = (): unknown => analyses.get(id) === shared && analyses.delete(id)
    if (!isRemote || isFromOtherFile) forget()
    else if (!isBuild) setTimeout(forget, RETRY_AFTER).unref()
    // The other file with this content may be missing while this one can be read.
    if (isFromOtherFile) return analyzeOnce(task)
    throw error
  }
}

/** Never rejects: Gatsby would keep the job, and fail on it again when the next build starts. */
export async function ANALYZE_IMAGE({ args }: { args: JobArgs }): Promise<JobResult> {
  try {
    return (await (await analyzeOnce(args)).result) ?? { showsWholeImage: true }
  } catch (error) {
    const culprit = "url" in args.source ? args.source.url : args.digest + getLocation(args)
    const shouldWarn = args.attempt !== undefined && !jobState.reported.has(culprit)
    if (shouldWarn) jobState.reported.add(culprit)
    return { failure: getMessage(error).trim(), shouldWarn, isHostDown: isHostFailure(error) }
  }
}

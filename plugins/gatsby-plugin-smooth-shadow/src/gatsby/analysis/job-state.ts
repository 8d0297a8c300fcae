import { availableParallelism } from "node:os"
import { createDownloader } from "./download/download"
import type { Analysis } from "./key"
import { limitConcurrency } from "./limit-concurrency"
import type { Task } from "./task"

/** An analysis that has started, and that every request for the same content shares. */
export interface SharedAnalysis {
  task: Task
  result: Promise<Analysis | undefined>
}

/** Gatsby calls a job with nothing but its JSON arguments, so this has to be a module variable. */
export const jobState = {
  analyses: new Map<string, SharedAnalysis>(),
  /** The files and URLs whose failure has been reported. */
  reported: new Set<string>(),
  /** Decoding only a few files at a time bounds the memory and the number of open files. */
  queueDecode: limitConcurrency(Math.min(4, availableParallelism())),
  downloader: createDownloader(),
}

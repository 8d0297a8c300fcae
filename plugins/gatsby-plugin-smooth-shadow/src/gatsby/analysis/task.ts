import type { View } from "../../shadow/display/view"
import type { Source } from "./image"

/** One picture to analyse, in one view. It travels as the JSON arguments of a Gatsby job. */
export interface Task {
  source: Source
  digest: string
  view?: View
  sharpFolders: string[]
  /** Where a small copy of a download is kept, so that a crop of it needs no second fetch. */
  copyPath?: string
}

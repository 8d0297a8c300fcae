import { readFile, writeFile } from "node:fs/promises"
import { decodeView, decodeWhole, type Decoded } from "../../image/decode"
import { isTurned } from "../../image/orientation"
import { showsWholeImage } from "../../image/render-view"
import { prepareForSharp, type PreparedFile } from "../../image/svg"
import { readMetadata, type Metadata } from "../../image/thumbnail"
import { findGroundColor } from "../../pixels/rim"
import { needsBackdrop, suitsShadow } from "../../pixels/suits-shadow"
import type { View } from "../../shadow/display/view"
import { createDigest } from "./digest"
import { jobState } from "./job-state"
import type { Analysis } from "./key"
import { loadSiteSharp } from "./site-sharp"
import type { Task } from "./task"

/** A download is kept for later crops. Its thumbnail takes its place if that has less than this share of its bytes. */
const MAX_COPY_SHARE = 0.25

async function readBytes({ source, digest, copyPath = "" }: Task): Promise<Buffer> {
  if ("problem" in source) throw new Error(source.problem)
  if ("base64" in source) return Buffer.from(source.base64, "base64")
  if ("url" in source) return readFile(copyPath)

  const bytes = await readFile(source.path)
  // Changed bytes must not be cached under the old digest. A different size alone proves nothing,
  // because Gatsby may have read it while the file was being written.
  if ((source.size ?? bytes.length) === bytes.length || digest === createDigest(bytes)) return bytes
  throw new Error("it changed since Gatsby saw it")
}

function toAnalysis(
  { colors, pixels }: Decoded,
  metadata: Metadata,
  { svg }: PreparedFile,
): Analysis {
  const { format, orientation } = metadata
  return {
    colors,
    format,
    // A view is measured as Gatsby measures it, before the turn.
    width: svg
      ? svg.width
      : metadata[isTurned(orientation) && !colors.transformed ? "height" : "width"],
    isTurned: isTurned(orientation),
    suitsShadow: !colors.cutout || (!svg?.hasHtml && suitsShadow(pixels)),
    needsBackdrop: colors.cutout && needsBackdrop(pixels),
    groundColor: colors.cutout ? undefined : findGroundColor(pixels),
  }
}

export function analyzeWhole(task: Task): Promise<Analysis> {
  const analyze = (read: () => Promise<Buffer>): Promise<Analysis> =>
    jobState.queueDecode(async () => {
      const sharp = loadSiteSharp(task.sharpFolders)
      const file = await prepareForSharp(sharp, await read())
      const { bytes } = file
      const metadata = await readMetadata(sharp, bytes)
      const decoded = await decodeWhole(sharp, bytes, metadata.orientation)
      // The thumbnail has lost the orientation.
      const isSmaller =
        metadata.orientation === 1 && decoded.encoded.length < MAX_COPY_SHARE * bytes.length
      if (task.copyPath) await writeFile(task.copyPath, isSmaller ? decoded.encoded : bytes)
      return toAnalysis(decoded, metadata, file)
    })
  const { source } = task
  return "url" in source
    ? jobState.downloader.download(source.url, (bytes) => analyze(async () => bytes))
    : analyze(() => readBytes(task))
}

/** Returns `undefined` if the view shows the whole picture. A downloaded image is read from its copy. */
export function analyzeView(task: Task, view: View): Promise<Analysis | undefined> {
  return jobState.queueDecode(async () => {
    const sharp = loadSiteSharp(task.sharpFolders)
    const file = await prepareForSharp(sharp, await readBytes(task))
    const { bytes } = file
    const metadata = await readMetadata(sharp, bytes)
    return showsWholeImage(view, metadata)
      ? undefined
      : toAnalysis(await decodeView(sharp, bytes, metadata, view), metadata, file)
  })
}

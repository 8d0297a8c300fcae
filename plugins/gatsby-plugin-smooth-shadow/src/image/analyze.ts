import { readFileSync } from "node:fs"
import type { ImageColors } from "../color/image-colors"
import { createValueError, getMessage } from "../input/errors"
import { readOptions } from "../input/rules"
import { optionRules } from "../shadow/option-rules"
import type { ShadowOptions } from "../shadow/options"
import { resolveOptions } from "../shadow/display/shown"
import { changesColors, type View } from "../shadow/display/view"
import { decodeView, decodeWhole } from "./decode"
import { isJpegWithoutExif } from "./orientation"
import { showsWholeImage } from "./render-view"
import { loadLibrarySharp, type Sharp } from "./sharp"
import { prepareForSharp } from "./svg"
import { readMetadata } from "./thumbnail"

async function analyzeBytes(sharp: Sharp, bytes: Buffer, view: View): Promise<ImageColors> {
  const isChanged = changesColors(view)
  const metadata =
    isChanged || !isJpegWithoutExif(bytes) ? await readMetadata(sharp, bytes) : undefined
  if (isChanged && metadata && !showsWholeImage(view, metadata))
    return (await decodeView(sharp, bytes, metadata, view)).colors
  return (await decodeWhole(sharp, bytes, metadata?.orientation ?? 1)).colors
}

/**
 * The colours of an image file, from one decode. It keeps no cache. With the options of a shadow,
 * they are the colours after their crop and transforms.
 */
export async function analyzeImage(
  image: string | Uint8Array,
  options?: ShadowOptions | number,
): Promise<ImageColors> {
  const isPath = typeof image === "string"
  if (!isPath && !ArrayBuffer.isView(image))
    throw createValueError("the image", image, "a path or a Buffer")
  // `paths.map(analyzeImage)` passes an index.
  const { view } = resolveOptions(
    readOptions(typeof options === "number" ? {} : (options ?? {}), optionRules),
  )
  const sharp = await loadLibrarySharp()
  try {
    // Given a path, libvips would answer from its own cache after the file is overwritten. A
    // synchronous read takes a fifth of the time of an asynchronous one.
    const bytes = isPath
      ? readFileSync(image)
      : Buffer.from(image.buffer, image.byteOffset, image.byteLength)
    return await analyzeBytes(sharp, (await prepareForSharp(sharp, bytes)).bytes, view)
  } catch (error) {
    throw new Error(`Cannot read ${isPath ? image : "the image buffer"}: ${getMessage(error)}`, {
      cause: error,
    })
  }
}

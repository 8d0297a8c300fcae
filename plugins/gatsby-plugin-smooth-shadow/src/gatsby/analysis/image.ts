import type { Node } from "gatsby"
import type { ImageColors } from "../../color/image-colors"
import type { View } from "../../shadow/display/view"

/**
 * Where an image's bytes are. A file's `size` is the one it had when its digest was taken.
 * A `problem` says why they cannot be found, and is reported like any other failure.
 */
export type Source =
  { path: string; size?: number } | { url: string } | { base64: string } | { problem: string }

/** An image that needs a shadow, wherever it comes from. */
export interface Image {
  /** The digest of its content. Images with the same digest share one analysis. */
  digest: string
  /** It appears in warnings, so it must hold no secret. */
  name: string
  /** For some CMS images, only a colour is known. */
  source: Source | { colors: ImageColors }
  /** Its crop and transforms. */
  view?: View
  /** Where it is cropped when the options do not say. The default is `attention`. */
  cropFocus?: string
  /** Set for a CMS image whose image data comes from gatsby-plugin-sharp. */
  isServedBySharp?: boolean
  /** Set if CSS leaves a part of its box empty, so that it must be treated as a cut-out. */
  isShaped?: boolean
  /** Set if a colour is painted behind it, which is removed when a cut-out gets a shadow. */
  hasBackdrop?: boolean
  /** The next best picture of the same thing, for when this one is missing or cannot be decoded. */
  fallback?(): Promise<Image | undefined>
}

export function fileToImage({ internal, absolutePath, size }: Node): Image {
  const path = String(absolutePath)
  const source = { path, size: typeof size === "number" ? size : undefined }
  return { digest: internal.contentDigest, name: path, source }
}

/** What sharp reads. A download may have a type and no extension, or the reverse. */
const FORMATS = /^(?:image\/)?(?:jpe?g|jfif|a?png|webp|avif|tiff?|gif|svg(?:\+xml)?)$/i

export function isImageFormat(extensionOrMediaType: unknown): boolean {
  return typeof extensionOrMediaType === "string" && FORMATS.test(extensionOrMediaType)
}

export function isImageFile({ extension, internal }: Node): boolean {
  return isImageFormat(extension) || isImageFormat(internal.mediaType)
}

import type { Pixels } from "../../pixels/pixels"

/** About the size at which the build reads a picture, in px. */
const SIZE = 192
/** A picture with at most this many pixels is decoded in a few ms. */
const SMALL_AREA = 200_000

/**
 * Drawing an `<img>` decodes it again on the main thread, which takes over 100 ms for a large photo.
 * Its bytes are decoded on another thread, and `only-if-cached` gets them with no request to the server.
 */
async function decodeFromCache(url: string): Promise<ImageBitmap> {
  const response = await fetch(url, { cache: "only-if-cached", mode: "same-origin" })
  return createImageBitmap(await response.blob(), { resizeWidth: SIZE, resizeHeight: SIZE })
}

/** Rejects if the browser has no canvas, or forbids reading the picture. */
export async function readPixels(image: HTMLImageElement): Promise<Pixels> {
  const url = image.currentSrc
  // For a candidate of `srcset`, the natural size is not the number of pixels.
  const isSmall =
    url === image.src && !image.srcset && image.naturalWidth * image.naturalHeight <= SMALL_AREA
  const mayBeCached = !isSmall && url.startsWith(`${location.origin}/`)
  const bitmap = mayBeCached ? await decodeFromCache(url).catch(() => undefined) : undefined
  try {
    if (url !== image.currentSrc) throw new Error("The picture has changed.")
    const canvas = Object.assign(document.createElement("canvas"), { width: SIZE, height: SIZE })
    const context = canvas.getContext("2d", { willReadFrequently: true })!
    context.drawImage(bitmap || image, 0, 0, SIZE, SIZE)
    const pixels = context.getImageData(0, 0, SIZE, SIZE)
    if (!isCanvasTruthful(context)) throw new Error("The canvas is blocked.")
    return pixels
  } finally {
    bitmap?.close()
  }
}

/** A browser that resists fingerprinting answers with white or with noise. */
function isCanvasTruthful(context: CanvasRenderingContext2D): boolean {
  context.fillRect(0, 0, 1, 1)
  const { data } = context.getImageData(0, 0, 1, 1)
  return data[0] + data[1] + data[2] < 8 && data[3] > 250
}

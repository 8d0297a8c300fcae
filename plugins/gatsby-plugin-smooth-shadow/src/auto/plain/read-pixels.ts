import type { Pixels } from "../../pixels/pixels"

/** About the size at which the build reads a picture, in px. */
const SIZE = 192
/** A picture with at most this many pixels is decoded in a few ms. */
const SMALL_AREA = 200_000
/** Drawing a picture with more pixels than a full HD screen would block the page. */
const MAX_DRAWN_AREA = 1920 * 1080

const FORMATS = "image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8"
/**
 * The `Accept` headers that an `<img>` sends in Chromium, with and without JPEG XL. A picture that came
 * with `Vary: Accept` is found in the cache only under the same header.
 */
const acceptHeaders = [`image/jxl,${FORMATS}`, FORMATS]
/** The browser logs an error for each miss of its cache, so after this many pictures in a row it is left alone for a while. */
const MAX_MISSES = 4
const PAUSE_MS = 10_000

let misses = 0
let lastMissTime = 0

/** For a candidate of `srcset`, the natural size is divided by the density that the candidate declares. */
function countPixels(image: HTMLImageElement): number {
  const { naturalWidth, naturalHeight, currentSrc } = image
  const sources = Array.from(image.closest("picture")?.querySelectorAll("source") ?? [])
  const candidates = [image, ...sources].map(({ srcset }) => srcset).join(", ")
  const found = Array.from(candidates.matchAll(/([^\s,]\S*)\s+([\d.]+)([wx])/g)).find(
    (match) => new URL(match[1], document.baseURI).href === currentSrc,
  )
  const density = found ? Number(found[2]) / (found[3] === "w" ? naturalWidth : 1) : 1
  return naturalWidth * naturalHeight * density ** 2
}

/** `only-if-cached` sends no request to the server. */
async function readFromCache(url: string): Promise<Blob | undefined> {
  if (misses >= MAX_MISSES && Date.now() - lastMissTime < PAUSE_MS) return
  for (const accept of acceptHeaders.slice()) {
    const request: RequestInit = {
      cache: "only-if-cached",
      mode: "same-origin",
      headers: { accept },
    }
    const response = await fetch(url, request).catch(() => undefined)
    if (response?.ok) {
      misses = 0
      return response.blob()
    }
    // The header that has not missed is tried first from now on.
    acceptHeaders.reverse()
  }
  misses++
  lastMissTime = Date.now()
}

/**
 * Drawing an `<img>` decodes it again on the main thread, which takes over 100 ms for a large photo.
 * Its bytes are decoded on another thread.
 */
async function decodeFromCache(url: string): Promise<ImageBitmap | undefined> {
  if (url.startsWith("http") && !url.startsWith(`${location.origin}/`)) return
  const blob = await readFromCache(url)
  return blob && createImageBitmap(blob, { resizeWidth: SIZE, resizeHeight: SIZE })
}

/** Rejects if the browser has no canvas, forbids reading the picture, or could read it only by blocking the page. */
export async function readPixels(image: HTMLImageElement): Promise<Pixels> {
  const url = image.currentSrc
  const area = countPixels(image)
  const bitmap = area > SMALL_AREA ? await decodeFromCache(url).catch(() => undefined) : undefined
  if (!bitmap && area > MAX_DRAWN_AREA) throw new Error("The picture is too large to draw.")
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

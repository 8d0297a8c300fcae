import { countChannels, type Pixels } from "../pixels/pixels"
import { createDuotoneMapper } from "../shadow/display/recolor"
import { hasTransform, type View } from "../shadow/display/view"
import { isTurned } from "./orientation"
import type { Sharp } from "./sharp"
import { openImage, readPixels, THUMBNAIL_SIZE, type Metadata } from "./thumbnail"

type Pipeline = ReturnType<Sharp>

/** In px of the thumbnail. */
const CROP_MARGIN = 5
/** sharp resizes the whole picture before it crops. For a thin strip, the view is made smaller to stay within this many pixels. */
const MAX_UNCUT_AREA = 500_000

export function showsWholeImage(view: View, { width, height, orientation }: Metadata): boolean {
  const ratio = view.crop?.aspectRatio ?? width / height
  const isOwnRatio = !isTurned(orientation) && Math.abs((ratio * height) / width - 1) < 0.01
  return isOwnRatio && !hasTransform(view)
}

function trim(image: Pipeline, threshold: number): Pipeline {
  try {
    return image.trim({ threshold })
  } catch {
    // sharp 0.30 takes only the number, and 0.33 only the object.
    return image.trim(threshold as never)
  }
}

function paintDuotone(pixels: Pixels, duotone: NonNullable<View["duotone"]>): void {
  const { data } = pixels
  const toDuotone = createDuotoneMapper(duotone)
  const channels = countChannels(pixels)
  // With an opacity, Gatsby lays the duotone over the whole rectangle, and it is black where the
  // picture is transparent.
  const sheet = (duotone.opacity ?? 0) / 100
  for (let i = 0; i < data.length; i += channels) {
    const own = channels === 4 ? data[i + 3] / 255 : 1
    const alpha = sheet + own * (1 - sheet)
    const color = toDuotone([data[i], data[i + 1], data[i + 2]]).map(
      (value) => (value * own) / (alpha || 1),
    )
    data.set([...color, alpha * 255].slice(0, channels).map(Math.round), i)
  }
}

/** The size of a view of one ratio, which is cut from a picture of another. */
function chooseSize(ratio: number, ownRatio: number): number[] {
  const sides = [Math.min(1, ratio), Math.min(1, 1 / ratio)].map((side) => side * THUMBNAIL_SIZE)
  const uncutArea = sides[0] * sides[1] * Math.max(ratio / ownRatio, ownRatio / ratio)
  const scale = Math.min(1, Math.sqrt(MAX_UNCUT_AREA / uncutArea))
  return sides.map((side) => Math.max(1, Math.round(side * scale)))
}

/** Repeats the crop and transforms of gatsby-plugin-sharp, in its order, at the thumbnail's size. */
export async function renderView(
  sharp: Sharp,
  bytes: Buffer,
  metadata: Metadata,
  view: View,
): Promise<Pixels> {
  const { aspectRatio, fit = "inside", cropFocus, letterbox } = view.crop ?? {}
  // Gatsby takes the picture's own ratio from its stored size, before any trim or EXIF rotation.
  const ratio = aspectRatio ?? metadata.width / metadata.height
  const own =
    (metadata.width / metadata.height) ** (isTurned(metadata.orientation) && !view.rotate ? -1 : 1)
  const [width, height] = chooseSize(ratio, fit === "cover" ? own : ratio)

  let image = openImage(sharp, bytes)
  if (view.trim) image = trim(image, view.trim)
  if (!view.rotate) image = image.rotate()
  image = image.resize(width, height, { fit, position: cropFocus, background: letterbox })
  // Enlarging blends the pixels along a crop with those that were cut off, which would tint the shadow.
  const isEnlarged = width > metadata.width || height > metadata.height
  const isCropped = fit === "cover" && aspectRatio && !view.rotate
  if (isEnlarged && isCropped && Math.min(width, height) > 4 * CROP_MARGIN) {
    const [left, top] = own > ratio ? [CROP_MARGIN, 0] : [0, CROP_MARGIN]
    image = image.extract({ left, top, width: width - 2 * left, height: height - 2 * top })
  }
  if (view.grayscale) image = image.grayscale()
  if (view.rotate) image = image.rotate(view.rotate)
  // Encoding and decoding turns a grayscale image back into three channels.
  const pixels = await readPixels(sharp(await image.png({ compressionLevel: 0 }).toBuffer()))
  if (view.duotone) paintDuotone(pixels, view.duotone)
  if ((view.format ?? metadata.format) !== "jpeg") return pixels

  // JPEG compression changes the commonest colour, and Gatsby's placeholder is found after it.
  const raw = {
    width: pixels.width,
    height: pixels.height,
    channels: countChannels(pixels) as 3 | 4,
  }
  return readPixels(sharp(await sharp(pixels.data, { raw }).jpeg().toBuffer()))
}

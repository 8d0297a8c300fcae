import {
  mapSides,
  NEUTRAL,
  createSolidColors,
  type ImageColors,
  type Side,
} from "../color/image-colors"
import { findEdgeColor, findVibrantColor } from "./vibrant-color"
import { countChannels, type Pixels, type Region } from "./pixels"
import { findOverallColor } from "./overall-color"
import { findPlaceholderColor } from "./placeholder"
import { findRimColors } from "./rim"
import { maxBy, collectSwatches, swatchToHex } from "./swatches"
import { isCutout, findVisibleRegion } from "./transparency"

/** How deep into the picture a side's colour is read, as a share of its size. */
const EDGE_DEPTH = 0.15

/** The area of the largest canvas that browsers make, 16,384 × 16,384. */
const MAX_PIXELS = 2 ** 28

const PICTURE_SAMPLES = 4000
const EDGE_SAMPLES = 500

function getEdgeRegion(side: Side, region: Region): Region {
  const across = Math.ceil((region.right - region.left) * EDGE_DEPTH)
  const down = Math.ceil((region.bottom - region.top) * EDGE_DEPTH)
  if (side === "top") return { ...region, bottom: region.top + down }
  if (side === "bottom") return { ...region, top: region.bottom - down }
  if (side === "left") return { ...region, right: region.left + across }
  return { ...region, left: region.right - across }
}

/**
 * The colours of decoded pixels, such as a canvas's `ImageData`. It takes up to 16,384 × 16,384 pixels,
 * and is quickest at about 200px, which is the size at which builds read a picture.
 */
export function analyzePixels(pixels: Pixels): ImageColors {
  const { width, height, data } = pixels
  if (width * height > MAX_PIXELS) {
    throw new Error(
      `${width} × ${height} pixels are over the limit of ${MAX_PIXELS}. Scale the picture down first.`,
    )
  }
  if (!data || ![3, 4].includes(countChannels(pixels))) {
    throw new Error(`${data?.length} bytes are not ${width} × ${height} pixels of RGB or RGBA.`)
  }
  const cutout = isCutout(pixels)
  const whole = { left: 0, top: 0, right: width, bottom: height }
  const region = (cutout && findVisibleRegion(pixels)) || whole
  const swatches = collectSwatches(pixels, region, cutout ? Infinity : PICTURE_SAMPLES)
  if (swatches.length === 0) return { ...createSolidColors(NEUTRAL), overallColor: NEUTRAL, cutout }

  const edgeSwatches = mapSides((side) =>
    collectSwatches(pixels, getEdgeRegion(side, region), EDGE_SAMPLES),
  )
  const vibrant = findVibrantColor(swatches, cutout ? [] : Object.values(edgeSwatches))
  return {
    dominantColor: cutout
      ? swatchToHex(maxBy(swatches, (swatch) => swatch.share))
      : findPlaceholderColor(pixels),
    overallColor: findOverallColor(pixels),
    vibrantColor: swatchToHex(vibrant),
    edges: mapSides((side) =>
      swatchToHex(edgeSwatches[side].length ? findEdgeColor(edgeSwatches[side]) : vibrant),
    ),
    cutout,
    rim: cutout ? [] : findRimColors(pixels),
    aspectRatio: width / height,
  }
}

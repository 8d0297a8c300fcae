import { hasLabels } from "./labels"
import { countChannels, type Pixels } from "./pixels"
import { findVisibleRegion } from "./transparency"

// Diagrams, text and pictures with a shadow of their own look worse with one. This detects them in
// the 200px thumbnail.

const SOLID_ALPHA = 200
const VISIBLE_ALPHA = 3
const FAINT_ALPHA = 32
/** A fill that is fainter than this casts too little shadow to change its own colour. */
const MIN_TINT_ALPHA = 20

/** If less of the ink than this lies in solid 3 × 3 blocks, the strokes are thinner than about 3px. */
const MIN_BODY_SHARE = 0.25

/** A painted shadow runs along at least this share of the body's border. Fine print beside a logo does not. */
const MIN_SHADOW_BORDER = 0.3
/** A painted shadow fades out, so at least this share of it is faint. Tinted glass does not fade. */
const MIN_FAINT_SHARE = 0.3
const MAX_SHADOW_CHANNEL = 130

/** A shadow shows through a translucent area. It spoils a picture of which more than this share is one. */
const MAX_TRANSLUCENT_SHARE = 0.2

interface PixelCounts {
  /** The sum of all alpha, where an opaque pixel counts as 1. */
  ink: number
  /** Solid pixels with only solid neighbours. */
  body: number
  /** Solid pixels with a neighbour that is not. */
  border: number
  /** Translucent pixels with only translucent neighbours. */
  translucent: number
  /** Dark, translucent pixels that touch no solid one. */
  haze: number
  faintHaze: number
  /** Haze that lies two pixels from a solid one. */
  borderHaze: number
}

function countPixels({ data, width, height }: Pixels): PixelCounts {
  const counts = {
    ink: 0,
    body: 0,
    border: 0,
    translucent: 0,
    haze: 0,
    faintHaze: 0,
    borderHaze: 0,
  }
  const twoAway = [-2, 2, -2 * width, 2 * width].map((pixels) => pixels * 4)
  for (let y = 1; y < height - 1; y++) {
    for (let x = 1; x < width - 1; x++) {
      const offset = (y * width + x) * 4
      const alpha = data[offset + 3]
      if (alpha < VISIBLE_ALPHA) continue
      let [least, most] = [255, 0]
      for (let near = 0; near < 9; near++) {
        const value = data[offset + 3 + ((Math.floor(near / 3) - 1) * width + (near % 3) - 1) * 4]
        least = Math.min(least, value)
        most = Math.max(most, value)
      }
      counts.ink += alpha / 255
      if (least >= MIN_TINT_ALPHA && most < SOLID_ALPHA) counts.translucent++
      if (alpha >= SOLID_ALPHA) counts[least >= SOLID_ALPHA ? "body" : "border"]++
      else if (
        most < SOLID_ALPHA &&
        Math.max(data[offset], data[offset + 1], data[offset + 2]) < MAX_SHADOW_CHANNEL
      ) {
        counts.haze++
        if (alpha < FAINT_ALPHA) counts.faintHaze++
        if (twoAway.some((step) => data[offset + 3 + step] >= SOLID_ALPHA)) counts.borderHaze++
      }
    }
  }
  return counts
}

/** Whether a cut-out is a solid shape, with no line art, no labels, no large translucent area and no shadow of its own. */
export function suitsShadow(cutout: Pixels): boolean {
  if (countChannels(cutout) < 4) return true
  const { ink, body, border, translucent, haze, faintHaze, borderHaze } = countPixels(cutout)
  const isLineArt = body < MIN_BODY_SHARE * ink
  const hasShadow = borderHaze > MIN_SHADOW_BORDER * border && faintHaze > MIN_FAINT_SHARE * haze
  const isTranslucent = translucent > MAX_TRANSLUCENT_SHARE * (translucent + body + border)
  return ink > 0 && !isLineArt && !isTranslucent && !hasShadow && !hasLabels(cutout)
}

/** Ink with no channel brighter than this is invisible on a dark page. */
const NEAR_BLACK = 64

/** Whether a cut-out is a black shape, such as a logo. A night photo with round corners fills its box, and is not. */
export function needsBackdrop(cutout: Pixels): boolean {
  const { data } = cutout
  const region = countChannels(cutout) === 4 && findVisibleRegion(cutout)
  if (!region) return false
  let [ink, black] = [0, 0]
  for (let i = 0; i < data.length; i += 4) {
    ink += data[i + 3] / 255
    if (Math.max(data[i], data[i + 1], data[i + 2]) < NEAR_BLACK) black += data[i + 3] / 255
  }
  const box = (region.right - region.left) * (region.bottom - region.top)
  return black > 0.85 * ink && ink < 0.9 * box
}

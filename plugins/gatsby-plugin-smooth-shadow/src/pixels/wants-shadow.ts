import { hasLabels } from "./labels"
import { channelCount, type Pixels } from "./pixels"
import { visibleRegion } from "./transparency"

// Some cut-outs look worse with a shadow. They are told from the alpha of the 200px thumbnail.

const SOLID = 200
const VISIBLE = 3
const FAINT = 32

/** Under this share of ink inside solid 3 × 3 blocks, strokes are thinner than about 3px of 200. */
const LEAST_BODY = 0.25

/** A shadow hugs the body along at least this share of its border. Fine print beside a logo does not. */
const LEAST_HUG = 0.3
/** A shadow fades out, so much of it is faint. A pane of tinted glass is not. */
const LEAST_FADE = 0.3
/** The brightest channel of a shadow, of 255. */
const DARK = 130

interface Tally {
  /** All alpha, in whole pixels. */
  ink: number
  /** Solid pixels with only solid neighbours. */
  body: number
  /** Solid pixels with a neighbour that is not. */
  border: number
  /** Dark, translucent pixels that touch no solid one. */
  haze: number
  faintHaze: number
  /** Haze that lies two pixels from a solid one. */
  huggingHaze: number
}

function tallyOf({ data, width, height }: Pixels): Tally {
  const tally = { ink: 0, body: 0, border: 0, haze: 0, faintHaze: 0, huggingHaze: 0 }
  const twoAway = [-2, 2, -2 * width, 2 * width].map((pixels) => pixels * 4)
  for (let y = 1; y < height - 1; y++) {
    for (let x = 1; x < width - 1; x++) {
      const offset = (y * width + x) * 4
      const alpha = data[offset + 3]
      if (alpha < VISIBLE) continue
      let [least, most] = [255, 0]
      for (let near = 0; near < 9; near++) {
        const value = data[offset + 3 + ((Math.floor(near / 3) - 1) * width + (near % 3) - 1) * 4]
        least = Math.min(least, value)
        most = Math.max(most, value)
      }
      tally.ink += alpha / 255
      if (alpha >= SOLID) tally[least >= SOLID ? "body" : "border"]++
      else if (most < SOLID && Math.max(data[offset], data[offset + 1], data[offset + 2]) < DARK) {
        tally.haze++
        if (alpha < FAINT) tally.faintHaze++
        if (twoAway.some((step) => data[offset + 3 + step] >= SOLID)) tally.huggingHaze++
      }
    }
  }
  return tally
}

/** Whether a cut-out is a solid thing: no line art, no labels, and no shadow of its own. */
export function wantsShadow(cutout: Pixels): boolean {
  if (channelCount(cutout) < 4) return true
  const { ink, body, border, haze, faintHaze, huggingHaze } = tallyOf(cutout)
  const isLineArt = body < LEAST_BODY * ink
  const hasShadow = huggingHaze > LEAST_HUG * border && faintHaze > LEAST_FADE * haze
  return ink > 0 && !isLineArt && !hasShadow && !hasLabels(cutout)
}

/** The brightest channel of ink that is lost on a dark page. */
const NEAR_BLACK = 64

/** Whether a cut-out is a black mark. A night photo with round corners fills its box, and is not. */
export function needsBackdrop(cutout: Pixels): boolean {
  const { data } = cutout
  const region = channelCount(cutout) === 4 && visibleRegion(cutout)
  if (!region) return false
  let [ink, black] = [0, 0]
  for (let i = 0; i < data.length; i += 4) {
    ink += data[i + 3] / 255
    if (Math.max(data[i], data[i + 1], data[i + 2]) < NEAR_BLACK) black += data[i + 3] / 255
  }
  const box = (region.right - region.left) * (region.bottom - region.top)
  return black > 0.85 * ink && ink < 0.9 * box
}

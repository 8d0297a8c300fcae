import { best, distance2, typical, type Swatch } from "./swatches"

/** Under this OKLCH chroma, a colour reads as grey. */
const GREY = 0.03

/** From this chroma on, a colour is plainly a colour. */
const CLEAR = 0.1

/** A hue that covers less of the picture is a speck. */
const LEAST_OF_PICTURE = 0.006
/** A side stays grey unless a hue covers this much of it: it lights the page with what it has. */
const LEAST_OF_SIDE = 0.15

const HUE_STEPS = 36
/** Shades within this many steps of a hue pool their votes for it. */
const POOL = 2

/** Colours within this OKLab distance of a backdrop's are its shading. */
const BACKDROP_RADIUS = 0.1
const BACKDROP_VOTE = 0.08

function hueStep({ a, b }: Swatch): number {
  return (Math.round((Math.atan2(b, a) / (2 * Math.PI)) * HUE_STEPS) + HUE_STEPS) % HUE_STEPS
}

type Vote = (swatch: Swatch) => number

/** Area, favouring chroma. Murky shades count less: nobody names a picture for its shadows. */
function vividVote(swatch: Swatch, backdrop?: Swatch): number {
  const behind = backdrop && distance2(swatch, backdrop) < BACKDROP_RADIUS ** 2
  const strength = swatch.chroma * Math.min(1, swatch.l / 0.55)
  return swatch.share * strength * strength * (behind ? BACKDROP_VOTE : 1)
}

/** Area, up to a clear colour. Teal can never be as vivid as violet, and must not lose for it. */
function areaVote(swatch: Swatch): number {
  return swatch.share * Math.min(swatch.chroma, CLEAR) * swatch.l
}

/** The one colour that nearly all of every side has, if there is one. */
function backdropOf(sides: Swatch[][]): Swatch | undefined {
  const [first] = sides
  if (!first?.length) return undefined
  const color = best(first, (swatch) => swatch.share)
  const shareIn = (side: Swatch[]): number =>
    side.reduce((sum, s) => sum + (distance2(s, color) < BACKDROP_RADIUS ** 2 ? s.share : 0), 0)
  return sides.every((side) => shareIn(side) > 0.8) ? color : undefined
}

/**
 * A typical shade of the hue with most votes. A hue that covers
 * less than `leastShare` cannot win, and where none wins the answer is a typical grey.
 */
function elect(swatches: Swatch[], leastShare: number, voteOf: Vote): Swatch {
  const byHue = Array.from({ length: HUE_STEPS }, (): Swatch[] => [])
  const votes = new Float64Array(HUE_STEPS)
  const shares = new Float64Array(HUE_STEPS)
  const greys: Swatch[] = []
  for (const swatch of swatches) {
    if (swatch.chroma < GREY) {
      greys.push(swatch)
      continue
    }
    const hue = hueStep(swatch)
    byHue[hue].push(swatch)
    votes[hue] += voteOf(swatch)
    shares[hue] += swatch.share
  }

  let winner: number | undefined
  let most = 0
  for (let hue = 0; hue < HUE_STEPS; hue++) {
    let [vote, share] = [0, 0]
    for (let away = -POOL; away <= POOL; away++) {
      const near = (hue + away + HUE_STEPS) % HUE_STEPS
      vote += votes[near] * (POOL + 1 - Math.abs(away))
      share += shares[near]
    }
    if (votes[hue] > 0 && share >= leastShare && vote > most) [winner, most] = [hue, vote]
  }

  if (winner === undefined) return typical(greys.length ? greys : swatches, (grey) => grey.share)
  const hue = winner
  const shades = [-1, 0, 1].flatMap((away) => byHue[(hue + away + HUE_STEPS) % HUE_STEPS])
  return typical(shades, (shade) => voteOf(shade) * (shade.chroma * shade.chroma) ** 2)
}

/** The colour a person would name for a picture. `sides` tell its backdrop, if it can have one. */
export function vibrantOf(picture: Swatch[], sides: Swatch[][]): Swatch {
  const backdrop = backdropOf(sides)
  return elect(picture, LEAST_OF_PICTURE, (swatch) => vividVote(swatch, backdrop))
}

export function sideColorOf(side: Swatch[]): Swatch {
  return elect(side, LEAST_OF_SIDE, areaVote)
}

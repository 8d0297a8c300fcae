import { convertLrgbToOklab } from "culori/fn"
import { clamp } from "../color/clamp"
import { oklabToHex, type Tint } from "../color/oklab"
import { countChannels, type Pixels } from "./pixels"
import { LINEAR } from "./swatches"

// Answers "which colour is this picture?", where the vibrant colour answers "which one stands out?".
// The numbers were tuned by eye. Chroma is that of OKLCH.

/** The picture is sampled on a grid of this many rows and columns. */
const GRID = 48

/** Under this chroma, a pixel is grey and has no vote. */
const MIN_CHROMA = 0.02
/** More chroma than this does not strengthen a vote, so that area beats brightness. */
const FULL_CHROMA = 0.1

/** A shadow lies against the left, right and bottom edges, so pixels this near to one count more. */
const EDGE_DEPTH = 0.15
const EDGE_WEIGHT = 3

const HUE_STEPS = 36
/** A pixel supports the hues within this many steps of its own, and the nearer ones more. */
const HUE_REACH = 4

/** The winner fades to grey as the share of the picture that it covers falls from one to the other. */
const FULL_SHARE = 0.34
const MIN_SHARE = 0.14

/** Only the hue and chroma matter. Most of them fit in sRGB at this lightness. */
const LIGHTNESS = 0.65

/** The pixels of one hue: their share of the picture, their vote, and the vote times their colour. */
interface Tally extends Tint {
  share: number
  vote: number
}

function createTally(): Tally {
  return { share: 0, vote: 0, a: 0, b: 0 }
}

function tallyHues(pixels: Pixels): Tally[] {
  const { data, width, height } = pixels
  const channels = countChannels(pixels)
  const tallies = Array.from({ length: HUE_STEPS }, createTally)
  let total = 0
  for (let cell = 0; cell < GRID * GRID; cell++) {
    const x = ((cell % GRID) + 0.5) / GRID
    const y = (Math.floor(cell / GRID) + 0.5) / GRID
    const offset = (Math.floor(y * height) * width + Math.floor(x * width)) * channels
    const opacity = channels === 4 ? data[offset + 3] / 255 : 1
    const weight = opacity * (Math.min(x, 1 - x, 1 - y) < EDGE_DEPTH ? EDGE_WEIGHT : 1)
    total += weight

    const { a, b } = convertLrgbToOklab({
      r: LINEAR[data[offset]],
      g: LINEAR[data[offset + 1]],
      b: LINEAR[data[offset + 2]],
    })
    const chroma = Math.sqrt(a * a + b * b)
    if (chroma < MIN_CHROMA) continue
    const turns = Math.atan2(b, a) / (2 * Math.PI) + 1
    const tally = tallies[Math.round(turns * HUE_STEPS) % HUE_STEPS]
    const vote = weight * Math.min(chroma, FULL_CHROMA)
    tally.share += weight
    tally.vote += vote
    tally.a += vote * a
    tally.b += vote * b
  }
  for (const tally of tallies) tally.share /= total || 1
  return tallies
}

function addNearbyHues(tallies: Tally[], hue: number): Tally {
  const sum = createTally()
  for (let step = -HUE_REACH; step <= HUE_REACH; step++) {
    const { share, vote, a, b } = tallies[(hue + step + HUE_STEPS) % HUE_STEPS]
    const closeness = 1 - Math.abs(step) / (HUE_REACH + 1)
    sum.share += share
    sum.vote += closeness * vote
    sum.a += closeness * a
    sum.b += closeness * b
  }
  return sum
}

/** The colour that covers much of a picture, above all along its edges. It is grey if there is none. */
export function findOverallColor(pixels: Pixels): string {
  const tallies = tallyHues(pixels)
  const { share, vote, a, b } = tallies
    .map((_, hue) => addNearbyHues(tallies, hue))
    .reduce((best, each) => (each.vote > best.vote ? each : best))
  const strength = vote && clamp((share - MIN_SHARE) / (FULL_SHARE - MIN_SHARE), 0, 1) / vote
  return oklabToHex(LIGHTNESS, { a: a * strength, b: b * strength })
}

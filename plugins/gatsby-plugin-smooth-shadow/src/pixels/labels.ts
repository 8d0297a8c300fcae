import { distancesTo, maskOf, piecesOf, type Piece } from "./masks"
import type { Pixels } from "./pixels"

// Writing, arrows and axes that lie on the transparency, told from alpha alone. Lengths are pixels
// of the 200px thumbnail. The counts in docs/benchmarks.md are the measure of these constants.

/** Small print in a large chart shrinks to little more than this alpha. */
const INK = 14
const SOLID = 128

/** A body holds a solid square of twice this, less one. Ink outside all bodies is line work. */
const BODY_DEPTH = 3

/** Glass and a glow are no bodies, but they are this deep, and a stroke is not. */
const BROAD = 6

/** Less loose line work than this many pixels is stray specks. */
const LEAST_PRINT = 12

/** A spike or a short rope stays closer than this to its body. An axis or a long arrow does not. */
const LONGEST_REACH = 12

/** Line work links two bodies if the smaller has this share of the larger. A balloon's basket has less. */
const LEAST_PEER = 0.12

/** A letter's thickest part, as a share of its height. Dots, tiles and limbs are thicker. */
const BOLDEST = 0.42

interface Mark extends Piece {
  /** The side of the largest solid square in it. */
  thickness: number
}

function largest({ pixels }: Piece, values: ArrayLike<number>): number {
  return pixels.reduce((most, index) => Math.max(most, values[index]), 0)
}

function standInLine(a: Piece, b: Piece): boolean {
  const taller = Math.max(a.height, b.height)
  const gap = Math.max(a.left, b.left) - Math.min(a.left + a.width, b.left + b.width)
  const drift = Math.min(Math.abs(a.top - b.top), Math.abs(a.top + a.height - b.top - b.height))
  return (
    Math.min(a.height, b.height) >= taller / 2 &&
    drift <= Math.max(1, taller / 8) &&
    gap > -taller / 4 &&
    gap < taller
  )
}

/** Letters in a row, or run together into one long mark. */
function hasWord(marks: Mark[]): boolean {
  const letters = marks.filter(
    ({ thickness, height }) => height > 3 && thickness <= BOLDEST * height,
  )
  return letters.some((letter) => {
    const row = letters.filter((other) => other === letter || standInLine(letter, other))
    const length = row.reduce((sum, { width }) => sum + width, 0)
    return row.length >= 3 || length >= (row.length > 1 ? 1.8 : 2.5) * letter.height
  })
}

function linksPeers({ pixels }: Piece, bodies: Piece[]): boolean {
  const own = new Set(pixels)
  const [first, second] = bodies
    .filter((body) => own.has(body.pixels[0]))
    .map((body) => body.pixels.length)
    .sort((a, b) => b - a)
  return second >= LEAST_PEER * first
}

/** Whether an RGBA cut-out has labels, arrows, axes or a wordmark, with or without filled shapes. */
export function hasLabels(cutout: Pixels): boolean {
  const alphaAt = (index: number): number => cutout.data[index * 4 + 3]
  const depths = distancesTo(
    maskOf(cutout, (i) => alphaAt(i) < SOLID),
    0,
  )
  const toCore = distancesTo(maskOf(cutout, (i) => depths[i] >= BODY_DEPTH))
  const marksOver = (alpha: number): Mark[] =>
    piecesOf(maskOf(cutout, (i) => alphaAt(i) >= alpha)).map((piece) => ({
      ...piece,
      thickness: 2 * largest(piece, depths) - 1,
    }))

  const marks = marksOver(INK)
  // Shrinking leaves a faint ripple along a hard edge.
  const isRipple = (i: number): boolean => alphaAt(i) < 2 * INK && toCore[i] <= 2 * BODY_DEPTH
  const print = marks.filter(
    ({ thickness, pixels }) => thickness < 2 * BODY_DEPTH - 1 && !pixels.every(isRipple),
  )
  if (print.reduce((sum, { pixels }) => sum + pixels.length, 0) >= LEAST_PRINT) return true
  // Letters that their soft edges join come apart at a higher alpha.
  if (hasWord(marks) || hasWord(marksOver(SOLID))) return true

  const toClear = distancesTo(maskOf(cutout, (i) => alphaAt(i) < INK))
  const toBroad = distancesTo(maskOf(cutout, (i) => toClear[i] >= BROAD))
  const strokes = piecesOf(
    maskOf(cutout, (i) => alphaAt(i) >= INK && toCore[i] > BODY_DEPTH + 1 && toBroad[i] > BROAD),
  )
  if (!strokes.length) return false
  if (strokes.some((line) => largest(line, toCore) - BODY_DEPTH >= LONGEST_REACH)) return true
  const bodies = piecesOf(maskOf(cutout, (i) => toCore[i] < BODY_DEPTH))
  return marks.some((mark) => linksPeers(mark, bodies))
}

/** One value a pixel, in rows. */
export interface Grid {
  values: ArrayLike<number>
  width: number
  height: number
}

/** A connected run of a mask's pixels, and the box around it. */
export interface Piece {
  pixels: number[]
  left: number
  top: number
  width: number
  height: number
}

export function maskOf(
  { width, height }: Omit<Grid, "values">,
  isIn: (index: number) => boolean,
): Grid {
  const values = new Uint8Array(width * height)
  for (let i = 0; i < values.length; i++) values[i] = Number(isIn(i))
  return { values, width, height }
}

/** For each pixel, the king's moves to the nearest one of a mask. `beyond` is that count past the edge. */
export function distancesTo({ values, width, height }: Grid, beyond = Infinity): Float32Array {
  const steps = Float32Array.from(values, (isIn) => (isIn ? 0 : Infinity))
  const at = (x: number, y: number): number =>
    x < 0 || y < 0 || x >= width || y >= height ? beyond : steps[y * width + x]
  // One sweep down and one up (Rosenfeld and Pfaltz, 1966).
  for (const way of [1, -1]) {
    for (let i = way > 0 ? 0 : steps.length - 1; i >= 0 && i < steps.length; i += way) {
      const x = i % width
      const y = (i - x) / width
      const behind = Math.min(
        at(x - way, y),
        at(x - 1, y - way),
        at(x, y - way),
        at(x + 1, y - way),
      )
      steps[i] = Math.min(steps[i], behind + 1)
    }
  }
  return steps
}

/** Pixels that touch at a corner belong together. */
export function piecesOf({ values, width, height }: Grid): Piece[] {
  const unseen = Uint8Array.from(values)
  const pieces: Piece[] = []
  for (let start = unseen.indexOf(1); start >= 0; start = unseen.indexOf(1, start)) {
    const pixels = [start]
    unseen[start] = 0
    let [left, right, bottom] = [width, 0, 0]
    for (const index of pixels) {
      const x = index % width
      const y = (index - x) / width
      left = Math.min(left, x)
      right = Math.max(right, x)
      bottom = Math.max(bottom, y)
      for (let row = Math.max(0, y - 1); row < Math.min(height, y + 2); row++) {
        for (let column = Math.max(0, x - 1); column < Math.min(width, x + 2); column++) {
          if (unseen[row * width + column]) pixels.push(row * width + column)
          unseen[row * width + column] = 0
        }
      }
    }
    const top = Math.floor(start / width)
    pieces.push({ pixels, left, top, width: right - left + 1, height: bottom - top + 1 })
  }
  return pieces
}

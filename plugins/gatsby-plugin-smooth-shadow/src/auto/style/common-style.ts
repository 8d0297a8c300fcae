import {
  BOX_PROPERTY,
  DARK_RGB,
  DARK_SHADOW,
  FILTER_PROPERTY,
  LIGHT_RGB,
  SHARED_BOX,
  SHARED_FILTER,
  WEIGHT,
  type AutoStyle,
} from "../shared/names"

// This file goes to browsers, on a site that uses `withArtDirection`.

/** Two shades count as one colour if no channel differs by more than this, of 255. */
const SAME_SHADE = 32

const SHAPES = [
  [BOX_PROPERTY, SHARED_BOX],
  [FILTER_PROPERTY, SHARED_FILTER],
] as const

function isSameShade(a = "", b = ""): boolean {
  const channels = b.split(" ")
  return (
    !a === !b && a.split(" ").every((value, i) => Math.abs(+value - +channels[i]) <= SAME_SHADE)
  )
}

/**
 * A shadow that suits several pictures. It is the main one's if their colours are close, and grey if
 * they are not. There is none if their outlines differ, as those of a photo and a cut-out do.
 */
export function findCommonStyle(main: AutoStyle, others: AutoStyle[]): AutoStyle | undefined {
  if (others.some((other) => SHAPES.some(([name]) => !other[name] !== !main[name]))) return
  if (others.every((other) => isSameShade(other[LIGHT_RGB], main[LIGHT_RGB]))) return main

  // Without its colours, a shadow has the stylesheet's grey.
  const grey = Object.assign({}, main)
  for (const name of [LIGHT_RGB, DARK_RGB, WEIGHT] as const) delete grey[name]
  // Under `source: "ambient"`, the shapes hold colours too.
  for (const [name, shared] of SHAPES)
    if (others.some((other) => other[name] !== main[name])) {
      grey[name] = `var(${shared})`
      delete grey[DARK_SHADOW]
    }
  return grey
}

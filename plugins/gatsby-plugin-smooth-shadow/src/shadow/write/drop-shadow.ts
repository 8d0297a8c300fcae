import type { Property } from "csstype"
import { checkLayers } from "../layer"
import type { Themed } from "../shape/resolve"
import { writeLengths, writeShadow, type ColorWriter, type Layers, type Syntax } from "./css"
import { fitFewFilters, fitFilters } from "./filters/fit"

export const DROP: Syntax = {
  select: fitFilters,
  // Its length is a standard deviation, which is half of box-shadow's blur.
  write: (layer, color, writeSize) =>
    `drop-shadow(${writeLengths({ ...layer, blur: layer.blur / 2 }, writeSize)} ${color})`,
  separator: " ",
}

/** Writes a `filter` of at most two `drop-shadow()`s, since each further one makes scrolling far slower. */
export function writeCheapDrop(
  layers: Themed<Layers>,
  maxFilters: 1 | 2 = 2,
  syntax = DROP,
  getColor?: ColorWriter,
): string {
  const write = (maxCount: 1 | 2): string =>
    writeShadow({ ...syntax, select: (each) => fitFewFilters(each, maxCount) }, layers, getColor)
  const css = write(maxFilters)
  // Where the two colour schemes differ in geometry, each has filters of its own.
  return css.split("drop-shadow(").length > 3 ? write(1) : css
}

/** A `filter` value: the fewest `drop-shadow()`s that look like the layers' `box-shadow`. */
export function toDropShadow(layers: Layers): Property.Filter {
  return writeShadow(DROP, { light: checkLayers(layers) })
}

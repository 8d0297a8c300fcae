import { isBorder, writeLength } from "../layer"
import type { Syntax } from "./css"

// Writes lengths and opacities that the browser multiplies by custom properties. It uses nothing
// newer than `calc()` and `rgb(r g b / a)`, which every browser that has `:where()` has too.

/** `multiply` writes the CSS for a number of px. A border keeps its width. */
export function makeAdjustable(syntax: Syntax, multiply: (px: number) => string): Syntax {
  function writeSize(length: number): string {
    const px = parseFloat(writeLength(length))
    return px ? multiply(px) : "0"
  }
  return {
    ...syntax,
    write: (layer, color) => syntax.write(layer, color, isBorder(layer) ? writeLength : writeSize),
  }
}

export function writeAdjustableOpacity(opacity: number | string, factor: string): string {
  return `calc(${factor}*${opacity})`
}

export function writeAdjustableColor(
  channels: string,
  opacity: number | string,
  factor: string,
): string {
  return `rgb(${channels}/${writeAdjustableOpacity(opacity, factor)})`
}

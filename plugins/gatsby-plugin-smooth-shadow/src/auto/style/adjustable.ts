import { LENGTH_FACTOR, OPACITY_FACTOR } from "../shared/names"
import { isBorder, writeLength, type Layer } from "../../shadow/layer"
import { BOX, type Syntax } from "../../shadow/write/css"
import { DROP } from "../../shadow/write/drop-shadow"

// Writes shadows whose lengths and opacities are multiplied by custom properties. It uses nothing
// newer than `calc()` and `rgb(r g b / a)`, which every browser that has `:where()` has too.

function writeScaled(...lengths: number[]): string {
  return lengths
    .map(writeLength)
    .map((length) => (length === "0" ? length : `calc(var(${LENGTH_FACTOR})*${length})`))
    .join(" ")
}

/** Takes three channels and an opacity, each of which may be a `var()`. */
export function writeAdjustableColor(channels: string, opacity: number | string): string {
  return `rgb(${channels}/calc(var(${OPACITY_FACTOR})*${opacity}))`
}

export const ADJUSTABLE_BOX: Syntax = {
  ...BOX,
  write(layer: Layer, color) {
    if (isBorder(layer)) return BOX.write(layer, color)
    const { inset, x, y, blur, spread } = layer
    return `${inset ? "inset " : ""}${writeScaled(x, y, blur, spread)} ${color}`
  },
}

export const ADJUSTABLE_DROP: Syntax = {
  ...DROP,
  // Its length is a standard deviation, which is half of box-shadow's blur.
  write: ({ x, y, blur }, color) => `drop-shadow(${writeScaled(x, y, blur / 2)} ${color})`,
}

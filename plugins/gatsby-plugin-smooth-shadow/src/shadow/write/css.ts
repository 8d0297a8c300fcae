import type { Property } from "csstype"
import { writeColor } from "../../color/write"
import { checkLayers, writeLength, type Layer } from "../layer"
import type { Themed } from "../shape/resolve"

export type Layers = readonly Layer[]

export type LengthWriter = (length: number) => string

/** How one CSS property spells a stack of layers. */
export interface Syntax {
  select(layers: Layers): Layers
  write(layer: Layer, color: string, writeSize: LengthWriter): string
  separator: string
}

export function writeLengths({ x, y, blur }: Layer, writeSize: LengthWriter): string {
  return `${writeSize(x)} ${writeSize(y)} ${writeSize(blur)}`
}

export const BOX: Syntax = {
  select: (layers) => layers,
  write(layer, color, writeSize) {
    const spread = writeSize(layer.spread)
    const rest = spread === "0" ? color : `${spread} ${color}`
    return `${layer.inset ? "inset " : ""}${writeLengths(layer, writeSize)} ${rest}`
  },
  separator: ", ",
}

export const TEXT: Syntax = {
  select: (layers) => layers.filter((layer) => !layer.inset),
  write: (layer, color, writeSize) => `${writeLengths(layer, writeSize)} ${color}`,
  separator: ", ",
}

export type ColorWriter = (layer: Layer, scheme: keyof Themed<Layers>) => string

export const writeLayerColor: ColorWriter = (layer) => writeColor(layer.color, layer.opacity)

function hasSameGeometry(a: Layer, b: Layer): boolean {
  return (["x", "y", "blur", "spread", "inset"] as const).every((key) => a[key] === b[key])
}

/**
 * `light-dark()` switches colours only. Where the two schemes differ in geometry, both sets of
 * layers are written, and each is transparent in the other's scheme.
 */
function writeLightAndDark(
  syntax: Syntax,
  light: Layers,
  dark: Layers,
  getColor: ColorWriter,
): string[] {
  const write = (layer: Layer, onLight?: Layer, onDark?: Layer): string => {
    const first = onLight ? getColor(onLight, "light") : "transparent"
    const second = onDark ? getColor(onDark, "dark") : "transparent"
    return syntax.write(layer, `light-dark(${first}, ${second})`, writeLength)
  }
  if (light.length === dark.length && light.every((layer, i) => hasSameGeometry(layer, dark[i]))) {
    return light.map((layer, i) => write(layer, layer, dark[i]))
  }
  return [
    ...light.map((layer) => write(layer, layer)),
    ...dark.map((layer) => write(layer, undefined, layer)),
  ]
}

export function writeShadow(
  syntax: Syntax,
  layers: Themed<Layers>,
  getColor = writeLayerColor,
): string {
  const light = syntax.select(layers.light)
  const parts = layers.dark
    ? writeLightAndDark(syntax, light, syntax.select(layers.dark), getColor)
    : light.map((layer) => syntax.write(layer, getColor(layer, "light"), writeLength))
  return parts.join(syntax.separator) || "none"
}

/** A `box-shadow` value, to 0.1px and 0.001 opacity. No layers give `none`. */
export function toBoxShadow(layers: Layers): Property.BoxShadow {
  return writeShadow(BOX, { light: checkLayers(layers) })
}

/** A `text-shadow` value. It has no spread, and leaves out inset layers. */
export function toTextShadow(layers: Layers): Property.TextShadow {
  return writeShadow(TEXT, { light: checkLayers(layers) })
}

import { hexToHsl } from "../../color/hsl"
import type { Layer } from "../layer"
import type { Themed } from "../shape/resolve"
import { BOX, writeShadow } from "./css"
import type { Notation } from "./notation"

/** Custom properties, for rules that an inline style cannot hold. */
export type ShadowVariables = {
  /** The tint, as `H S% L%`. */
  "--shadow-color": string
  /** The tint in dark mode. Only with `darkBackground`. */
  "--shadow-color-dark"?: string
  /** A `box-shadow` that uses the tints above. */
  "--shadow": string
}

const TINT_NAMES = { light: "--shadow-color", dark: "--shadow-color-dark" } as const

function writeChannels(hex: string): string {
  const { h, s, l } = hexToHsl(hex)
  return `${h} ${s}% ${l}%`
}

/** A layer whose colour is not the tint, as in an ambient shadow, is written with its own colour. */
export function writeVariables(
  layers: Themed<Layer[]>,
  tints: Themed<string>,
  { adjust, writeColor, writeOpacity }: Notation,
): ShadowVariables {
  return {
    [TINT_NAMES.light]: writeChannels(tints.light),
    ...(tints.dark && { [TINT_NAMES.dark]: writeChannels(tints.dark) }),
    "--shadow": writeShadow(adjust(BOX), layers, (layer, scheme) =>
      layer.color === tints[scheme]
        ? `hsl(var(${TINT_NAMES[scheme]}) / ${writeOpacity(layer.opacity)})`
        : writeColor(layer),
    ),
  }
}

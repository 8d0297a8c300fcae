import { writeChannels } from "../../color/hex"
import { round, writeColor } from "../../color/write"
import { SCALE_PROPERTY, STRENGTH_PROPERTY } from "../properties"
import type { Layer } from "../layer"
import { makeAdjustable, writeAdjustableColor, writeAdjustableOpacity } from "./adjustable"
import type { Syntax } from "./css"

/** How a result spells its CSS: with fixed values, or with values that the browser computes. */
export interface Notation {
  adjust(syntax: Syntax): Syntax
  writeColor(layer: Layer): string
  writeOpacity(opacity: number): string
  /** The value of the property that `style` does not use. */
  unused: string
}

export const FIXED: Notation = {
  adjust: (syntax) => syntax,
  writeColor: ({ color, opacity }) => writeColor(color, opacity),
  writeOpacity: String,
  unused: "none",
}

const STRENGTH = `var(${STRENGTH_PROPERTY},1)`

/**
 * `widthLimit` is the most that one px of the shape may be, in hundredths of the container's width.
 * All lengths are multiples of that one unit, so a page's shadows compress well.
 */
export function createResponsiveNotation(widthLimit: number | undefined): Notation {
  const unit = widthLimit ? `min(1px,${widthLimit}cqi)` : "1px"
  return {
    adjust: (syntax) =>
      makeAdjustable(syntax, (px) => `calc(var(${SCALE_PROPERTY},1)*${unit}*${px})`),
    writeColor: ({ color, opacity }) =>
      writeAdjustableColor(writeChannels(color), round(opacity, 3), STRENGTH),
    writeOpacity: (opacity) => writeAdjustableOpacity(opacity, STRENGTH),
    unused: "",
  }
}

import { clampChroma, formatHex } from "culori/fn"
import type { Oklch } from "culori"
import { memoize } from "../input/memoize"
import { clamp } from "./clamp"
import { toOklch } from "./spaces"
import { hexToRgb } from "./hex"

/** The least difference in OKLab lightness between a shadow and its page. */
const CONTRAST = 0.3

/** About half of one 8-bit step, to make up for rounding to hex. */
const NUDGE = 0.001

function hexToOklch(hex: string): Oklch {
  const [r, g, b] = hexToRgb(hex)
  return toOklch({ mode: "rgb", r: r / 255, g: g / 255, b: b / 255 })
}

const getPageLightness = memoize((page: string): number => hexToOklch(page).l)

export function isDarkPage(page: string): boolean {
  return getPageLightness(page) < 0.5
}

/** Darkens a colour on a light page, or lightens it on a dark one, just enough to be visible. The hue stays. */
export function toneForPage(page: string, hex: string): string {
  const direction = isDarkPage(page) ? 1 : -1
  const limit = getPageLightness(page) + direction * CONTRAST
  const isVisible = ({ l }: Oklch): boolean => (l - limit) * direction >= 0
  const color = hexToOklch(hex)
  if (isVisible(color)) return hex

  for (let l = limit; ; l += direction * NUDGE) {
    const toned = formatHex(clampChroma({ ...color, l: clamp(l, 0, 1) }, "oklch"))
    if (isVisible(hexToOklch(toned))) return toned
  }
}

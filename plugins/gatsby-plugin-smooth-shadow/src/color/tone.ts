import { clampChroma, formatHex } from "culori/fn"
import type { Oklch } from "culori"
import { memoize } from "../input/memoize"
import { clamp } from "./clamp"
import { toOklch } from "./spaces"
import { channelsOf } from "./write"

/** The OKLab lightness that must lie between a shadow and its page. */
const CONTRAST = 0.3

/** About half of one 8-bit step, to make up for rounding to hex. */
const NUDGE = 0.001

function oklchOf(hex: string): Oklch {
  const [r, g, b] = channelsOf(hex)
  return toOklch({ mode: "rgb", r: r / 255, g: g / 255, b: b / 255 })
}

const lightnessOfPage = memoize((page: string): number => oklchOf(page).l)

export function isDarkPage(page: string): boolean {
  return lightnessOfPage(page) < 0.5
}

/** The nearest colour of the same hue that shows on the page: a shade if light, a glow if dark. */
export function toneFor(page: string, hex: string): string {
  const direction = isDarkPage(page) ? 1 : -1
  const limit = lightnessOfPage(page) + direction * CONTRAST
  const shows = ({ l }: Oklch): boolean => (l - limit) * direction >= 0
  const color = oklchOf(hex)
  if (shows(color)) return hex

  for (let l = limit; ; l += direction * NUDGE) {
    const toned = formatHex(clampChroma({ ...color, l: clamp(l, 0, 1) }, "oklch"))
    if (shows(oklchOf(toned))) return toned
  }
}

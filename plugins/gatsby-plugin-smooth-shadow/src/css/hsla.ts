import { hexToHsl } from "../color/hsl"
import { hexToRgb } from "../color/hex"
import { round } from "../color/write"
import { prefixErrors } from "../input/errors"
import { numberRule, type Rule } from "../input/rules"
import { angleRule, opacityRule } from "../shadow/option-rules"
import { createBuilder, readColorInput, type Builder } from "./builder"

interface HslaValues {
  /** Hue, in degrees. It wraps around the wheel. */
  h: number
  /** Saturation, from 0 to 100. */
  s: number
  /** Lightness, from 0 to 100. */
  l: number
  /** Alpha, from 0 to 1. */
  a: number
}

interface HslaExtras {
  /** A copy with the hue turned by `degrees`. */
  shift(degrees: number): HslaBuilder
  /** Red, green and blue, from 0 to 255. */
  toRgbVector(): [number, number, number]
}

export type HslaBuilder = Builder<HslaValues, HslaExtras>

const hueRule: Rule<number> = {
  allowed: angleRule.allowed,
  read: (value, name) => round(((angleRule.read(value, name) % 360) + 360) % 360, 9),
}
const PERCENT = { min: 0, max: 100 }
const percentRule = numberRule(PERCENT.min, PERCENT.max)

function write({ h, s, l, a }: HslaValues): string {
  return `hsla(${round(h, 2)}, ${round(s, 2)}%, ${round(l, 2)}%, ${round(a, 3)})`
}

function parseHsla(color: string): HslaValues {
  const { hex, alpha } = prefixErrors("hsla()", () => readColorInput(color))
  return { ...hexToHsl(hex), a: alpha }
}

/** A colour, from its fields or from any CSS colour, such as a shadow's `color`. */
export function hsla(values: Partial<HslaValues> | string = {}): HslaBuilder {
  return createBuilder<HslaValues, HslaExtras>(
    {
      name: "hsla",
      defaults: { h: 0, s: 0, l: 0, a: 1 },
      rules: { h: hueRule, s: percentRule, l: percentRule, a: opacityRule },
      ranges: { h: {}, s: PERCENT, l: PERCENT, a: { min: 0, max: 1 } },
      write,
      extras: (fields) => ({
        shift: (degrees) => hsla(fields).adjust({ h: degrees }),
        toRgbVector: () => hexToRgb(readColorInput(write(fields)).hex),
      }),
    },
    typeof values === "string" ? parseHsla(values) : values,
  )
}

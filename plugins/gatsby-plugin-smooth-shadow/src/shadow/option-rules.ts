import { colorRule, type Paint } from "../color/parse"
import { createValueError } from "../input/errors"
import { MAX_LAYERS, MAX_LENGTH } from "../input/limits"
import {
  booleanRule,
  choiceRule,
  isBetween,
  numberRule,
  createRule,
  textRule,
  type Rule,
  type Rules,
} from "../input/rules"
import type { Shape, Display, Tint } from "./options"
import type { Curve, Easing } from "./shape/curve"
import { displayRules } from "./display/rules"

type ColorKey = "color" | "background" | "darkBackground"

/** The options after validation, with their colours parsed. */
export type ParsedOptions = Shape &
  Display &
  Omit<Tint, ColorKey> &
  Partial<Record<ColorKey, Paint>>

export const offsetRule = numberRule(-MAX_LENGTH, MAX_LENGTH)
export const blurRule = numberRule(0, MAX_LENGTH)
export const opacityRule = numberRule(0, 1)
export const angleRule = numberRule(-36_000, 36_000)

const easingRule = createRule(
  "four numbers x1, y1, x2, y2, with x from 0 to 1 and y from -10 to 10",
  (value) =>
    Array.isArray(value) &&
    value.length === 4 &&
    Array.from(value).every((n, i) => (i % 2 ? isBetween(n, -10, 10) : isBetween(n, 0, 1)))
      ? (value as unknown as Easing)
      : undefined,
)

const curveRules: Rules<Curve> = {
  layers: createRule(`a whole number from 0 to the limit of ${MAX_LAYERS} layers`, (value) =>
    isBetween(value, 0, MAX_LAYERS) && Number.isInteger(value) ? value : undefined,
  ),
  x: offsetRule,
  y: offsetRule,
  blur: blurRule,
  spread: offsetRule,
  opacity: opacityRule,
  offsetEasing: easingRule,
  blurEasing: easingRule,
  opacityEasing: easingRule,
  reverseOpacity: booleanRule,
}

export const CURVE_KEYS = Object.keys(curveRules) as (keyof Curve)[]

export const shapeRules: Rules<Shape> = {
  preset: textRule("the name of a preset"),
  css: textRule("a box-shadow of up to 16 kB"),
  ...curveRules,
  scale: numberRule(0, 100),
  strength: numberRule(0, 10),
  angle: angleRule,
}

/** `transparent` would otherwise count as a black page. */
const pageRule: Rule<Paint> = {
  allowed: "an opaque CSS colour",
  read(value, name) {
    const paint = colorRule.read(value, name)
    if (paint.alpha < 1) throw createValueError(name, value, this.allowed)
    return paint
  },
}

export const CHOICES = {
  source: ["dominant", "overall", "vibrant", "ambient"],
  tone: ["auto", "none"],
  kind: ["auto", "box", "drop"],
} as const

export const optionRules: Rules<ParsedOptions> = {
  ...shapeRules,
  source: choiceRule(CHOICES.source),
  color: colorRule,
  tone: choiceRule(CHOICES.tone),
  background: pageRule,
  darkBackground: pageRule,
  kind: choiceRule(CHOICES.kind),
  outline: booleanRule,
  responsive: booleanRule,
  ...displayRules,
}

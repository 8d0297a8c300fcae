import { formatCss, oklch, rgb } from "culori"
import fc from "fast-check"
import { classifyGround } from "../../../color/ground"
import {
  changesColors,
  paintColor,
  paintGradient,
  parseRgb,
  parseSiteShadow,
} from "./computed-values"

const grey = (level, isKnown = true) => ({ rgb: [level, level, level], isKnown })
const [WHITE, BLACK, PICTURE] = [grey(255), grey(0), grey(255, false)]

test.each([
  ["rgb(255, 255, 255)", "pale", BLACK],
  ["rgb(26, 32, 44)", "near black", WHITE],
  ["rgb(23, 37, 84)", "near black", WHITE],
  ["rgb(0, 0, 255)", undefined, WHITE],
  ["rgb(255, 200, 40)", undefined, BLACK],
  ["rgb(128, 128, 128)", undefined, WHITE],
  ["rgba(0, 0, 0, 0)", "pale", WHITE],
  ["rgba(0, 0, 0, 0)", "near black", BLACK],
  ["rgba(0, 0, 0, 0.1)", "pale", WHITE],
  ["rgba(0, 0, 0, 0.8)", "near black", WHITE],
  ["rgba(255, 255, 255, 0.5)", undefined, PICTURE],
  ["rgb(255, 255, 255)", "pale", PICTURE],
  ["oklch(0.21 0.034 264.665)", "near black", WHITE],
  ["oklch(0.985 0 0)", "pale", BLACK],
  ["oklch(0.6 0.118 184.704)", undefined, WHITE],
  ["oklab(0.2 -0.01 -0.03 / 0.1)", "pale", WHITE],
  ["oklch(0 0 none / 0.05)", "pale", WHITE],
  ["lab(8 1.2e-7 -12)", "near black", WHITE],
  ["lab(80 5 80)", undefined, WHITE],
  ["lch(95 2 200)", "pale", BLACK],
  ["color(display-p3 0.1 0.1 0.12)", "near black", WHITE],
  ["color(srgb 1 1 1 / 0.9)", "pale", BLACK],
])("%s makes a ground that is %s", (color, expected, behind) => {
  expect(classifyGround(paintColor(color, behind))).toBe(expected)
})

test("a colour in oklch() gives the channels that it has in sRGB", () => {
  const channel = fc.integer({ min: 0, max: 255 })
  fc.assert(
    fc.property(fc.tuple(channel, channel, channel), (channels) => {
      const css = formatCss(oklch(rgb(`rgb(${channels})`)))
      expect(parseRgb(css)).toEqual(channels.map((each) => expect.closeTo(each, 1)))
    }),
  )
})

const TAILWIND_EMPTY = "rgba(0, 0, 0, 0) 0px 0px 0px 0px, rgb(255, 255, 255) 0px 0px 0px 0px"
const soft = (weight) => ({ isHard: false, weight: expect.closeTo(weight) })
const HARD = expect.objectContaining({ isHard: true })

test.each([
  ["none", undefined],
  [TAILWIND_EMPTY, undefined],
  ["oklab(0 0 0 / 0) 0px 2px 8px 0px", undefined],
  ["rgba(0, 0, 0, 0.1) 0px 2px 8px 0px", soft(0.6)],
  ["rgb(204, 204, 204) 0px 0px 10px 0px", soft(1)],
  [`${TAILWIND_EMPTY}, rgba(0, 0, 0, 0.1) 0px 10px 15px -3px`, soft(1.45)],
  ["rgba(0, 0, 0, 0.05) 0px 0px 0px 1px, rgba(0, 0, 0, 0.1) 0px 2px 8px 0px", soft(0.65)],
  ["rgb(0, 0, 0) 0px 0px 0px 2px, rgba(0, 0, 0, 0.1) 0px 2px 8px 0px", HARD],
  ["rgb(0, 0, 0) -6px 0px 0px 0px", HARD],
  ["rgb(0, 0, 0) 0px 2px 8px 0px inset", HARD],
])("box-shadow: %s is read", (boxShadow, expected) => {
  expect(parseSiteShadow(boxShadow)).toEqual(expected)
})

test.each([
  ["none", grey(200)],
  ["linear-gradient(rgb(0, 0, 0), rgb(254, 254, 254))", grey(127, false)],
  ["linear-gradient(rgb(0, 0, 0), rgb(40, 40, 40))", grey(20)],
  ["radial-gradient(rgba(0, 0, 0, 0) 20%, oklch(0 0 none))", grey(100, false)],
])("%s over a light grey gives %j", (image, expected) => {
  expect(paintGradient(image, grey(200))).toEqual(expected)
})

test.each([
  ["none", false],
  ["blur(4px)", false],
  ["grayscale(0) brightness(1) hue-rotate(0deg)", false],
  ["brightness(0.95)", false],
  ["contrast(1.1) saturate(1.2)", false],
  ["blur(1px) grayscale(0.5)", true],
  ["brightness(0)", true],
  ["hue-rotate(-90deg)", true],
  ['url("#duotone")', true],
])("filter: %s changes colours: %j", (filter, expected) => {
  expect(changesColors(filter)).toBe(expected)
})

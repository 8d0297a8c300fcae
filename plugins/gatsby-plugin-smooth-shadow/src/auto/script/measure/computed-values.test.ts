import {
  blendGradient,
  blendLightness,
  changesColors,
  classifyShadow,
  DARK_BELOW,
} from "./computed-values"

test.each([
  ["rgb(255, 255, 255)", 0, false],
  ["rgb(26, 32, 44)", 1, true],
  ["rgb(0, 0, 255)", 1, true],
  ["rgb(255, 200, 40)", 0, false],
  ["rgba(0, 0, 0, 0)", 1, false],
  ["rgba(0, 0, 0, 0)", 0, true],
  ["rgba(0, 0, 0, 0.1)", 1, false],
  ["rgba(0, 0, 0, 0.8)", 1, true],
  ["rgba(255, 255, 255, 0.05)", 0.1, true],
  ["oklch(0.21 0.034 264.665)", 1, true],
  ["oklch(0.985 0 0)", 0, false],
  ["oklab(0.2 -0.01 -0.03 / 0.1)", 1, false],
  ["oklch(0 0 none / 0.05)", 1, false],
  ["lab(8 1.2e-7 -12)", 1, true],
  ["lch(95 2 200)", 0, false],
  ["color(display-p3 0.1 0.1 0.12)", 1, true],
  ["color(srgb 1 1 1 / 0.9)", 0, false],
])("%s over a lightness of %d is dark: %j", (color, behind, expected) => {
  expect(blendLightness(color, behind) < DARK_BELOW).toBe(expected)
})

const TAILWIND_EMPTY = "rgba(0, 0, 0, 0) 0px 0px 0px 0px, rgb(255, 255, 255) 0px 0px 0px 0px"

test.each([
  ["none", undefined],
  [TAILWIND_EMPTY, undefined],
  ["oklab(0 0 0 / 0) 0px 2px 8px 0px", undefined],
  ["rgba(0, 0, 0, 0.1) 0px 2px 8px 0px", "soft"],
  [`${TAILWIND_EMPTY}, rgba(0, 0, 0, 0.1) 0px 10px 15px -3px`, "soft"],
  ["rgb(0, 0, 0) 0px 0px 0px 1px, rgba(0, 0, 0, 0.1) 0px 2px 8px 0px", "hard"],
  ["rgb(0, 0, 0) 6px 6px 0px 0px", "hard"],
  ["rgb(0, 0, 0) 0px 2px 8px 0px inset", "hard"],
])("box-shadow: %s is %s", (boxShadow, expected) => {
  expect(classifyShadow(boxShadow)).toBe(expected)
})

test.each([
  ["none", 0.7],
  ["linear-gradient(rgb(0, 0, 0), rgb(255, 255, 255))", 0.5],
  ["radial-gradient(rgba(0, 0, 0, 0) 20%, oklch(0 0 none))", 0.35],
])("%s over a lightness of 0.7 has %d", (image, expected) => {
  expect(blendGradient(image, 0.7)).toBeCloseTo(expected)
})

test.each([
  ["none", false],
  ["blur(4px)", false],
  ["grayscale(0) brightness(1) hue-rotate(0deg)", false],
  ["grayscale(0.5)", true],
  ["brightness(1.2)", true],
  ['url("#duotone")', true],
])("filter: %s changes colours: %j", (filter, expected) => {
  expect(changesColors(filter)).toBe(expected)
})

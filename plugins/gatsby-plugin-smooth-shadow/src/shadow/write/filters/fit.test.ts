import fc from "fast-check"
import { parseShadow, smoothShadow } from "../../../index"
import { measureReach } from "../../reach"
import { fitFewFilters, fitFilters } from "./fit"

const length = (min, max) => fc.oneof(fc.constant(0), fc.integer({ min, max }))

/** Rings and hard edges are common, since each length is often 0. */
const layer = fc.record({
  x: length(-20, 20),
  y: length(-20, 40),
  blur: length(1, 40),
  spread: length(-15, 15),
  opacity: fc.constantFrom(0.1, 0.5, 1),
  color: fc.constant("#000000"),
  inset: fc.constant(false),
})

test("no filter reaches further than its box shadow, or over 4px further at any one side", () => {
  fc.assert(
    fc.property(fc.array(layer, { minLength: 1, maxLength: 3 }), (layers) => {
      const box = measureReach(layers)
      const furthest = Math.max(...Object.values(box))
      for (const filters of [
        fitFewFilters(layers, 1),
        fitFewFilters(layers, 2),
        fitFilters(layers),
      ])
        for (const [side, reach] of Object.entries(measureReach(filters)))
          expect(reach).toBeLessThanOrEqual(Math.min(furthest, box[side] + 4))
    }),
    { numRuns: 30 },
  )
})

test("a ring around a cut-out stays a narrow outline", () => {
  const { style } = smoothShadow(
    { ...smoothShadow("red"), cutout: true },
    { css: "0 0 0 3px #000" },
  )
  expect(measureReach(parseShadow(style.filter))).toEqual({ top: 3, right: 3, bottom: 3, left: 3 })
})

test("a hard edge is copied exactly", () => {
  expect(smoothShadow("red", { css: "4px 4px 0 #000" }).dropShadow).toBe(
    "drop-shadow(4px 4px 0 #f00)",
  )
})

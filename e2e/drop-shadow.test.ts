import fc from "fast-check"
import { buildLayers, presets, toBoxShadow, toDropShadow } from "gatsby-plugin-smooth-shadow"
import { largestDifference, paintBox } from "./support/pixels"
import { withBrowser } from "./support/with-browser"

const open = withBrowser()

const curves = fc
  .sample(
    fc.record({
      layers: fc.integer({ min: 2, max: 8 }),
      y: fc.integer({ min: 4, max: 100 }),
      lean: fc.constantFrom(0, 0, 0.5, -1),
      softness: fc.constantFrom(0.8, 1, 1.5, 2),
      opacity: fc.constantFrom(0.07, 0.1, 0.15, 0.2, 0.25),
      reverseOpacity: fc.boolean(),
    }),
    { numRuns: 30, unbiased: true },
  )
  .map(({ lean, softness, ...curve }) => ({
    ...curve,
    x: curve.y * lean,
    blur: curve.y * softness,
  }))

test.each([...Object.keys(presets).map((preset) => ({ preset })), ...curves])(
  "the filters for %j are within 6 of 255 of its box-shadow",
  async (options) => {
    const { page } = await open()
    const layers = buildLayers(options)
    const box = await paintBox(page, `box-shadow: ${toBoxShadow(layers)}`)
    const drop = await paintBox(page, `filter: ${toDropShadow(layers)}`)
    expect(largestDifference(box, drop)).toBeLessThanOrEqual(6)
    expect(toDropShadow(layers).split("drop-shadow").length - 1).toBeLessThanOrEqual(4)
  },
)

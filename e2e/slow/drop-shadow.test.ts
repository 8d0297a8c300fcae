import fc from "fast-check"
import { buildLayers, presets, toBoxShadow } from "gatsby-plugin-smooth-shadow"
import { addLibrary } from "../../harness/browser/library-in-page"
import { getMaxDifference, paintBox } from "../../harness/browser/pixels"
import { withBrowser } from "../../harness/browser/with-browser"
import { AUTO_DEFAULTS } from "../../plugins/gatsby-plugin-smooth-shadow/src/gatsby/settings/default-options"
import { writeCheapDrop } from "../../plugins/gatsby-plugin-smooth-shadow/src/shadow/write/drop-shadow"

const open = withBrowser()
let page

beforeAll(async () => {
  ;({ page } = await open())
  await addLibrary(page)
})

async function difference(options) {
  const layers = buildLayers(options)
  const filter = await page.evaluate((layers) => library.toDropShadow(layers), layers)
  expect(filter.split("drop-shadow").length - 1).toBeLessThanOrEqual(4)
  return getMaxDifference(
    await paintBox(page, `box-shadow: ${toBoxShadow(layers)}`),
    await paintBox(page, `filter: ${filter}`),
  )
}

// A filter has no spread, and `soft` has the darkest layers that are drawn in.
const LIMITS = Object.keys(presets).map((preset) => [preset, preset === "soft" ? 9 : 6])

test.each(LIMITS)("the filters for %s are within %d of 255", async (preset, limit) => {
  expect(await difference({ preset })).toBeLessThanOrEqual(limit)
})

test("the one filter of a cut-out under auto is within 8 of 255 of two", async () => {
  const shots = []
  for (const maxFilters of [1, 2]) {
    const filter = writeCheapDrop({ light: buildLayers(AUTO_DEFAULTS.shape) }, maxFilters)
    expect(filter.match(/drop-shadow/g)).toHaveLength(maxFilters)
    shots.push(await paintBox(page, `filter: ${filter}`))
  }
  expect(getMaxDifference(...shots)).toBeLessThanOrEqual(8)
})

const anyCurve = fc
  .record({
    layers: fc.integer({ min: 2, max: 8 }),
    y: fc.integer({ min: 4, max: 100 }),
    lean: fc.constantFrom(0, 0, 0.5, -1),
    softness: fc.constantFrom(0.8, 1, 1.5, 2),
    opacity: fc.constantFrom(0.07, 0.1, 0.15, 0.2, 0.25),
    reverseOpacity: fc.boolean(),
  })
  .map(({ lean, softness, ...curve }) => ({
    ...curve,
    x: curve.y * lean,
    blur: curve.y * softness,
  }))

// A blur of 1px or less is left out: Chromium notches its corners, which no filter can follow.
test("curves are within 6 of 255 nine times in ten, and within 9 always", async () => {
  const curves = anyCurve.filter((curve) => buildLayers(curve)[0].blur > 1.05)
  const differences = []
  for (const curve of fc.sample(curves, { numRuns: 30, unbiased: true })) {
    differences.push(await difference(curve))
  }
  expect(differences.filter((each) => each > 6).length).toBeLessThanOrEqual(3)
  expect(Math.max(...differences)).toBeLessThanOrEqual(9)
})

import { readFileSync } from "node:fs"
import fc from "fast-check"
import { analyzeImage } from "../image"
import { parseShadow, presets, smoothShadow } from "../index"

const plain = (hex, more?) => ({
  dominantColor: hex,
  vibrantColor: hex,
  edges: { top: hex, right: hex, bottom: hex, left: hex },
  cutout: false,
  ...more,
})
const EDGES = { top: "#c82828", right: "#28c828", bottom: "#2828c8", left: "#c8c828" }
const measureExtent = ({ layers }) =>
  Math.max(...layers.map(({ x, y, blur }) => Math.hypot(x, y) + blur))
const countFilters = (css) => css.split("drop-shadow(").length - 1
const blog = (name) => analyzeImage(`e2e/fixtures/blog/${name}`)
const stored = (v) => JSON.parse(readFileSync(`e2e/fixtures/analyses.v${v}.json`, "utf8"))

describe("size", () => {
  const wide = plain("#182868", { aspectRatio: 2 })

  test.each([
    [{}, 180],
    [{ width: 800 }, 180],
    [{ width: 400 }, 90],
    [{ height: 400 }, 180],
    [{ width: 50, height: 50 }, 22.5],
    [{ width: 400, aspectRatio: 1 }, 180],
    [{ width: 400, height: 400, transformOptions: { fit: "inside" } }, 90],
    [{ width: 50, height: 200, transformOptions: { fit: "outside" } }, 90],
    [{ width: 50, scale: 1 }, 180],
    [{ aspectRatio: 9 }, 180],
  ])("%j gives the default shape an extent of %d", (options, extent) => {
    expect(measureExtent(smoothShadow(wide, options))).toBe(extent)
  })

  test("a shape shrinks just enough to fit 0.45 of the shorter side, and never grows", () => {
    const preset = fc.constantFrom(...Object.keys(presets).filter((name) => name !== "elevation-0"))
    fc.assert(
      fc.property(preset, fc.integer({ min: 8, max: 2000 }), (preset, height) => {
        const limit = Math.min(measureExtent(smoothShadow(wide, { preset })), 0.45 * height)
        const extent = measureExtent(smoothShadow(wide, { preset, height }))
        expect(extent).toBeLessThanOrEqual(limit + 0.1)
        expect(extent).toBeGreaterThan(limit / Math.SQRT2 - 0.1)
      }),
    )
  })

  test("a thousand sizes share a few shapes", () => {
    const sizes = Array.from({ length: 1000 }, (_, i) => 50 + i)
    expect(new Set(sizes.map((height) => smoothShadow(wide, { height }).boxShadow)).size).toBe(7)
  })
})

describe("outline", () => {
  const hairlines = (image, options) =>
    smoothShadow(image, { outline: true, ...options })
      .layers.filter(({ spread }) => spread === 1)
      .map(({ color }) => color)

  test.each([
    ["screenshot.png", ["#000000"], []],
    ["matted.jpg", ["#000000"], []],
    ["diagram.png", [], []],
    ["../images/product-on-black.jpg", [], ["#ffffff"]],
    ["../images/progressive.jpg", [], []],
  ])("%s gets %j on white and %j on near-black", async (name, onLight, onDark) => {
    const image = await blog(name)
    expect([hairlines(image, {}), hairlines(image, { background: "#14141a" })]).toEqual([
      onLight,
      onDark,
    ])
  })

  test("both schemes share one hairline, and filters and text shadows have none", () => {
    const options = { darkBackground: "#14141a" }
    const [without, outlined] = [false, true].map((outline) =>
      smoothShadow(plain("#ffffff"), { ...options, outline }),
    )
    expect(outlined.boxShadow).toBe(
      `0 0 0 1px light-dark(rgba(0,0,0,0.12), rgba(255,255,255,0)), ${without.boxShadow}`,
    )
    expect(outlined.textShadow).toBe(without.textShadow)
    expect(smoothShadow("#808080", { ...options, outline: true }).boxShadow).toBe(
      smoothShadow("#808080", options).boxShadow,
    )
  })

  test("with kind drop, the hairline stays a box-shadow", () => {
    const { style } = smoothShadow("white", { preset: "low", kind: "drop", outline: true })
    expect(parseShadow(style.boxShadow)).toMatchObject([{ spread: 1, blur: 0 }])
    expect(style.filter).toBe(smoothShadow("white", { preset: "low" }).dropShadow)
  })
})

test.each([
  {},
  { source: "ambient" },
  { source: "ambient", preset: "glow", darkBackground: "#000" },
  { preset: "high", width: 60 },
])("a cut-out's style has one or two filters under %j", (options) => {
  const { style } = smoothShadow(plain("#c82828", { cutout: true, edges: EDGES }), options)
  expect([1, 2]).toContain(countFilters(style.filter))
})

test("kind drop keeps the close fit", () => {
  const { style, dropShadow } = smoothShadow(plain("#c82828", { cutout: true }), { kind: "drop" })
  expect([countFilters(dropShadow), style.filter]).toEqual([4, dropShadow])
})

test("grayscale, duotone and rotation are applied once to colours that lack them", async () => {
  const duotone = { highlight: "#ffffff", shadow: "0000ff" }
  const image = plain("#808080", { edges: EDGES })
  expect(smoothShadow("#c82828", { transformOptions: { grayscale: true } }).dominantColor).toBe(
    "#686868",
  )
  expect(smoothShadow(image, { transformOptions: { duotone } }).dominantColor).toBe("#8080ff")
  expect(smoothShadow(image, { transformOptions: { rotate: 90 } }).edges.right).toBe(EDGES.top)

  const options = { transformOptions: { duotone } }
  const transformed = await analyzeImage("e2e/fixtures/images/progressive.jpg", options)
  expect(smoothShadow(transformed, options).dominantColor).toBe(transformed.dominantColor)
})

test.each([
  [{ width: 0 }, "width is 0, but must be a number above 0"],
  [
    { transformOptions: { fit: "crop" } },
    'transformOptions: fit is "crop", but must be one of cover,',
  ],
  [
    { transformOptions: { duotone: { highlight: "red" } } },
    "must be a highlight and a shadow colour",
  ],
  [{ transformOptions: { greyscale: true } }, '"greyscale" (set to true) is not one of fit,'],
])("%j is refused by name", (options, message) => {
  expect(() => smoothShadow("red", options)).toThrow(message)
})

test.each([1, 2, 3])("stored analyses of version %i give the shadows that they gave then", (v) => {
  const cases = stored(v)
  expect(cases.length).toBeGreaterThan(5)
  for (const { analysis, options, ...expected } of cases)
    expect({ ...smoothShadow(analysis, options) }).toMatchObject(expected)
})

test("an analysis of version 1 has no shape, so a lone width is its shorter side", () => {
  const [{ analysis }] = stored(1)
  expect(measureExtent(smoothShadow(analysis, { width: 50, outline: true }))).toBe(22.5)
})

test("under AMBIENT, glow lights the sides and then the corners, however it is named", () => {
  const image = plain("#808080", { edges: EDGES })
  const { layers } = smoothShadow(image, { preset: "glow", source: "ambient", tone: "none" })
  expect(layers.map(({ color }) => color)).toEqual([
    ...Object.values(EDGES),
    "#787828",
    "#287878",
    "#787878",
    "#c87828",
  ])
  expect(layers.slice(4).map(({ x, y }) => [x, y].map(Math.sign))).toEqual([
    [1, -1],
    [1, 1],
    [-1, 1],
    [-1, -1],
  ])
  expect(smoothShadow(image, { ...presets.glow, source: "ambient", tone: "none" }).layers).toEqual(
    layers,
  )
})

import fc from "fast-check"
import { anyHex, anyOptions } from "../../../../harness/unit/arbitraries"
import { parseShadow, smoothShadow, toBoxShadow, toDropShadow, toTextShadow } from "../index"

const edges = { top: "#aa0000", right: "#00aa00", bottom: "#0000aa", left: "#aa00aa" }
const image = { dominantColor: "#f8f8f8", vibrantColor: "#2060d0", edges, cutout: false }

test("the default is six layers in the colour", () => {
  const boxShadow =
    "0 2.8px 2.2px rgba(40,88,200,0.042), 0 6.7px 5.3px rgba(40,88,200,0.061), " +
    "0 12.5px 10px rgba(40,88,200,0.075), 0 22.3px 17.9px rgba(40,88,200,0.089), " +
    "0 41.8px 33.4px rgba(40,88,200,0.108), 0 100px 80px rgba(40,88,200,0.15)"
  expect(smoothShadow("#2858c8")).toMatchObject({
    style: { boxShadow, filter: "none" },
    textShadow: boxShadow,
    layers: parseShadow(boxShadow),
    reach: { top: 0, right: 80, bottom: 180, left: 80 },
  })
})

test.each([
  [{}, "#9e9e9e"],
  [{ tone: "none" }, "#f8f8f8"],
  [{ background: "#14141a" }, "#f8f8f8"],
  [{ source: "vibrant" }, "#2060d0"],
  [{ source: "ambient", color: "navy" }, "#000080"],
])("%j tints every layer %s", (options, color) => {
  const shadow = smoothShadow(image, options)
  expect(new Set([shadow.color, ...shadow.layers.map((layer) => layer.color)])).toEqual(
    new Set([color]),
  )
})

test.each([
  [{ backgroundColor: "rgb(40, 88, 200)" }, "#2858c8"],
  [{ images: {} }, "#666666"],
  [{ backgroundColor: "transparent" }, "#666666"],
  [{ backgroundColor: "var(--x)" }, "#666666"],
  [null, "#666666"],
])("image data %j gives %s", (data, color) => {
  expect(smoothShadow(data).color).toBe(color)
})

test("kind decides the property, and follows cut-outs by default", () => {
  const { boxShadow, dropShadow } = smoothShadow(image)
  const cutout = { ...image, cutout: true }
  expect(dropShadow).toMatch(/^drop-shadow\(/)
  expect(smoothShadow(cutout).style).toEqual({
    boxShadow: "none",
    filter: expect.stringMatching(/^drop-shadow\(/),
  })
  expect(smoothShadow(image, { kind: "drop" }).style.filter).toBe(dropShadow)
  expect(smoothShadow(cutout, { kind: "box" }).style).toEqual({ boxShadow, filter: "none" })
})

test("ambient turns an outline into four coloured sides, and leaves an inset layer whole", () => {
  expect(smoothShadow(image, { source: "ambient", css: "0 0 0 1px, inset 0 2px" }).boxShadow).toBe(
    "0 -1px 0 #a00, 1px 0 0 #0a0, 0 1px 0 #00a, -1px 0 0 #a0a, inset 0 2px 0 #2060d0",
  )
})

test("ambient text takes the vibrant colour", () => {
  expect(smoothShadow(image, { source: "ambient", css: "0 1px 2px" }).textShadow).toBe(
    "0 1px 2px #2060d0",
  )
})

test("darkBackground writes both tints, in the CSS and in the variables", () => {
  const shadow = smoothShadow("#080808", { css: "0 2px 4px #0008", darkBackground: "#14141a" })
  expect(shadow.boxShadow).toBe("0 2px 4px light-dark(rgba(8,8,8,0.533), rgba(98,98,98,0.533))")
  expect(shadow.variables).toEqual({
    "--shadow-color": "0 0% 3.14%",
    "--shadow-color-dark": "0 0% 38.43%",
    "--shadow":
      "0 2px 4px light-dark(hsl(var(--shadow-color) / 0.533), hsl(var(--shadow-color-dark) / 0.533))",
  })
})

test("text and filters leave out what they cannot draw", () => {
  expect(toTextShadow(parseShadow("inset 0 1px red, 0 2px 3px 4px blue"))).toBe("0 2px 3px #00f")
  expect(toDropShadow(parseShadow("inset 0 1px red"))).toBe("none")
  expect(smoothShadow("red", { preset: "elevation-0" })).toMatchObject({
    boxShadow: "none",
    dropShadow: "none",
    textShadow: "none",
    reach: { top: 0, right: 0, bottom: 0, left: 0 },
  })
})

test("a small shadow keeps hundredths of a pixel", () => {
  expect(smoothShadow("red", { preset: "elevation-1" }).layers[0]).toMatchObject({
    y: 0.05,
    blur: 0.09,
  })
})

test.each([
  [{ layers: 65 }, "layers is 65, but must be a whole number from 0 to the limit of 64 layers."],
  [{ layers: 1.5 }, "layers is 1.5"],
  [{ blur: -1 }, "blur is -1, but must be a number from 0 to 10000."],
  [{ y: NaN }, "y is NaN"],
  [{ opacity: "0.5" }, 'opacity is "0.5", but must be a number from 0 to 1.'],
  [{ blurEasing: [2, 0, 0, 1] }, "blurEasing is [2,0,0,1], but must be four numbers"],
  [{ color: "red;}" }, 'color is "red;}", but must be a CSS colour'],
  [{ background: "transparent" }, 'background is "transparent", but must be an opaque CSS colour.'],
  [{ source: "loud" }, 'source is "loud", but must be one of dominant, overall, vibrant, ambient.'],
  [{ preset: "toString" }, 'preset is "toString", but must be one of smooth, soft,'],
  [{ colour: "red" }, '"colour" (set to "red") is not one of preset, css,'],
  [{ css: "0 1px", y: 4 }, "y (4) adjusts a curve, but css is a fixed list of layers"],
  [{ preset: "low", blur: 4 }, 'preset "low" is a fixed list'],
  [{ css: "0 1px", preset: "low" }, "each name a shape"],
])("%j is refused", (options, message) => {
  expect(() => smoothShadow("red", options)).toThrow(message)
})

test("the writers refuse a layer that could break out of the value", () => {
  const [layer] = parseShadow("0 1px")
  expect(() => toBoxShadow([{ ...layer, color: "red;}" }])).toThrow('layers[0]: color is "red;}"')
  expect(() => toTextShadow([{ ...layer, x: NaN }])).toThrow("layers[0]: x is NaN")
})

test("no output holds NaN, an exponent or a negative blur", () => {
  fc.assert(
    fc.property(anyHex, anyOptions, (color, options) => {
      const { boxShadow, textShadow, variables, reach, layers } = smoothShadow(color, options)
      const text = JSON.stringify([boxShadow, textShadow, variables, reach]).replace(/#\w+/g, "")
      expect(text).not.toMatch(/NaN|null|Infinity|\de/)
      expect(layers.filter((layer) => !(layer.blur >= 0))).toEqual([])
    }),
  )
})

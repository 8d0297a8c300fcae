import fc from "fast-check"
import { analyzeImage } from "../image/analyze"
import { presets } from "./shape/presets"
import { smoothShadow } from "./smooth-shadow"

const createColors = (overallColor, more?) => ({
  dominantColor: "#080808",
  overallColor,
  vibrantColor: "#2828c8",
  edges: { top: "#080808", right: "#080808", bottom: "#080808", left: "#080808" },
  cutout: false,
  aspectRatio: 1.5,
  ...more,
})
const [RED, GREY] = ["#d06858", "#8f8f8f"].map((hex) => createColors(hex))
const ONE_LAYER = { layers: 1, y: 10, blur: 20, spread: -2, opacity: 0.4 }

describe("source: overall", () => {
  test.each([
    [RED, {}, "#9d3629", 0.4],
    [RED, { background: "#111" }, "#cd6151", 0.4],
    [RED, { tone: "none" }, "#d06858", 0.4],
    [RED, { color: "navy" }, "#000080", 0.4],
    [RED, { transformOptions: { grayscale: true } }, "#5d5d5d", 0.2],
    [RED, { background: "#fdf0e0" }, "#9d3629", 0.4],
    [RED, { background: "#3c793e" }, "#000000", 0.24],
    [RED, { background: "#888" }, "#000000", 0.24],
    [RED, { background: "navy", tone: "auto" }, "#000000", 0.24],
    [RED, { background: "#3c793e", tone: "none" }, "#d06858", 0.4],
    [RED, { background: "#ffd000", color: "navy" }, "#000080", 0.4],
    [RED, { background: "#ffd000", source: "vibrant" }, "#2828c8", 0.4],
    [GREY, { background: "#3c793e" }, "#000000", 0.24],
    [GREY, {}, "#5d5d5d", 0.2],
    [GREY, { background: "#111" }, "#000000", 0.4],
    [GREY, { tone: "none" }, "#8f8f8f", 0.4],
  ])("%# casts its colour and opacity", (colors, options, color, opacity) => {
    const { layers } = smoothShadow(colors, { source: "overall", ...ONE_LAYER, ...options })
    expect(layers).toMatchObject([{ color, opacity }])
  })

  test("darkBackground follows the same rule", () => {
    const { boxShadow } = smoothShadow(RED, {
      source: "overall",
      ...ONE_LAYER,
      darkBackground: "navy",
    })
    expect(boxShadow).toBe("0 10px 20px -2px light-dark(rgba(157,54,41,0.4), rgba(0,0,0,0.24))")
  })

  test("an analysis without overallColor uses its vibrantColor", () => {
    const shadow = smoothShadow(createColors(undefined), { source: "overall", tone: "none" })
    expect([shadow.overallColor, shadow.color]).toEqual(["#2828c8", "#2828c8"])
  })

  test("a wrong overallColor is refused", () => {
    expect(() => smoothShadow(createColors("red"))).toThrow("a whole image analysis")
  })

  test("a grey cut-out has the same filters on light and dark, and half the opacity on light", () => {
    const options = { source: "overall", darkBackground: "#111" }
    const { filter } = smoothShadow({ ...GREY, cutout: true }, options).style
    const pairs = Array.from(
      filter.matchAll(/light-dark\(rgba\(93,93,93,(.+?)\), rgba\(0,0,0,(.+?)\)/g),
    )
    expect(pairs.map(([, light, dark]) => (light / dark).toFixed(1))).toEqual(["0.5", "0.5"])
  })

  test("analyzeImage gives the overall colour of the crop", async () => {
    const grey = await analyzeImage("src/images/dunes.jpg", {
      transformOptions: { grayscale: true },
    })
    expect(grey.overallColor).toBe("#8f8f8f")
    expect((await analyzeImage("src/images/dunes.jpg")).overallColor).toMatch(/^#[c-f]/)
  })
})

describe("cardShadow", () => {
  const cast = (colors, options) =>
    smoothShadow(colors, { source: "overall", ...ONE_LAYER, ...options })

  test.each([
    [RED, {}, "rgba(157,54,41,0.28)"],
    [GREY, {}, "rgba(93,93,93,0.14)"],
    [RED, { background: "#3c793e" }, "rgba(0,0,0,0.24)"],
    [RED, { background: "#111" }, "rgba(0,0,0,0.4)"],
    [RED, { darkBackground: "#111" }, "light-dark(rgba(157,54,41,0.28), rgba(0,0,0,0.4))"],
    [RED, { background: "#111", tone: "none" }, "rgba(208,104,88,0.4)"],
    [RED, { background: "#ffd000", color: "navy" }, "rgba(0,0,128,0.4)"],
    [RED, { source: "vibrant" }, "rgba(40,40,200,0.28)"],
    [RED, { strength: 0.5 }, "rgba(157,54,41,0.14)"],
    [{ ...RED, cutout: true }, {}, "rgba(157,54,41,0.28)"],
    [{ ...RED, rim: ["#ffffff"] }, { outline: true, kind: "drop" }, "rgba(157,54,41,0.28)"],
  ])("%# has its colour and weight", (colors, options, color) => {
    expect(cast(colors, options).cardShadow).toBe(`0 10px 20px -2px ${color}`)
  })

  test("it has the lengths of boxShadow", () => {
    const { cardShadow, boxShadow } = cast(RED, { responsive: true, scale: 2 })
    expect(cardShadow).toBe(boxShadow.replace("*0.4)", "*0.28)"))
  })

  test.each([{ layers: 0 }, { layers: 0, darkBackground: "#111" }])(
    "%j is valid in a list",
    (options) => {
      expect(cast(RED, options).cardShadow).toBe("0 0 #0000")
    },
  )
})

test.each([
  [{ preset: "soft" }, 1],
  [{ preset: "soft", y: 16, responsive: true, darkBackground: "#111" }, 1],
  [{ preset: "soft", kind: "drop" }, 2],
  [{ preset: "medium" }, 2],
])("a cut-out with %j has %d filters in its style", (options, count) => {
  const { style } = smoothShadow({ ...RED, cutout: true }, options)
  expect(style.filter.match(/drop-shadow/g)).toHaveLength(count)
})

describe("responsive", () => {
  const cast = (options, colors = RED) => smoothShadow(colors, { responsive: true, ...options })
  const readLimit = ({ boxShadow }) => Number(/([\d.]+)cqi/.exec(boxShadow)[1])

  test("every length is a multiple of one unit, and every opacity of the strength", () => {
    const unit = "var(--smooth-shadow-scale,1)*min(1px,1cqi)"
    const lengths = `0 calc(${unit}*10) calc(${unit}*20) calc(${unit}*-2)`
    const opacity = "calc(var(--smooth-shadow-strength,1)*0.4)"
    const { style, variables } = cast(ONE_LAYER)
    expect(style).toEqual({ boxShadow: `${lengths} rgb(8 8 8/${opacity})`, filter: "" })
    expect(variables["--shadow"]).toBe(`${lengths} hsl(var(--shadow-color) / ${opacity})`)
  })

  test.each([
    [{ ...RED, cutout: true }, {}],
    [RED, { kind: "drop" }],
  ])("a filter leaves boxShadow empty", (colors, options) => {
    expect(cast(options, colors).style).toEqual({
      boxShadow: "",
      filter: expect.stringMatching(/^drop-shadow\(0 calc\(var\(--smooth-shadow-scale,1\)\*min/),
    })
  })

  test("a border keeps its width", () => {
    expect(cast({ css: "0 0 0 2px black" }).boxShadow).toMatch(/^0 0 0 2px rgb/)
  })

  test("a scale multiplies the shadow in a narrow container too", () => {
    expect(readLimit(cast({ scale: 2 }))).toBe(readLimit(cast({})))
  })

  test("a scale multiplies the shadow that the picture would have without it", () => {
    const scale = fc.integer({ min: 1, max: 30 }).map((tenths) => tenths / 10)
    const preset = fc.constantFrom("smooth", "soft", "high")
    fc.assert(
      fc.property(preset, fc.integer({ min: 16, max: 900 }), scale, (preset, height, scale) => {
        const [without, scaled] = [null, scale].map((scale) => cast({ preset, height, scale }))
        const { blur } = scaled.layers.at(-1)
        expect(Math.abs(blur - without.layers.at(-1).blur * scale)).toBeLessThan(0.21)
        expect(readLimit(scaled)).toBe(readLimit(without))
      }),
    )
    const avatar = { width: 96, height: 96 }
    expect([cast(avatar).reach.bottom, cast({ ...avatar, scale: 0.5 }).reach.bottom]).toEqual([
      32, 16,
    ])
  })

  test("the recommended defaults give a photo's style in under 1,000 bytes", () => {
    const { style } = cast({ preset: "soft", source: "overall", darkBackground: "#14141a" })
    expect(`box-shadow:${style.boxShadow}`.length).toBeLessThan(1000)
  })

  test("the shadow fits 0.45 of the shorter side at any width, and its data stays in px", () => {
    const preset = fc.constantFrom(...Object.keys(presets).filter((name) => name !== "elevation-0"))
    const width = fc.option(fc.integer({ min: 16, max: 2000 }))
    fc.assert(
      fc.property(
        preset,
        width,
        fc.double({ min: 0.2, max: 9, noNaN: true }),
        (preset, width, aspectRatio) => {
          const shadow = cast({ preset, width, aspectRatio })
          const { layers, reach } = smoothShadow(RED, { preset, width, aspectRatio })
          expect([shadow.layers, shadow.reach]).toEqual([layers, reach])
          const extent = Math.max(...layers.map(({ y, blur }) => y + blur))
          const share = ((extent * readLimit(shadow)) / 100) * Math.max(1, aspectRatio)
          // Lengths are rounded to 0.1px, and the limit down to two digits.
          expect(share).toBeLessThan(0.47)
          expect(share).toBeGreaterThan(0.39)
        },
      ),
    )
  })
})

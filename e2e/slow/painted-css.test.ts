import fc from "fast-check"
import { presets, smoothShadow, parseShadow } from "gatsby-plugin-smooth-shadow"
import { border, gradient, hsla, px, shadow } from "gatsby-plugin-smooth-shadow/css"
import { toTokens } from "gatsby-plugin-smooth-shadow/tokens"
import { anyHex, anyOptions } from "../../harness/unit/arbitraries"
import { addLibrary } from "../../harness/browser/library-in-page"
import { getComputedValues } from "../../harness/browser/pages"
import { getMaxDifference, paintBox } from "../../harness/browser/pixels"
import { withBrowser } from "../../harness/browser/with-browser"

const open = withBrowser()

test("Chromium accepts every kind of string that we write", async () => {
  const { page } = await open()
  const options = [
    ...Object.keys(presets).map((preset) => ({ preset })),
    ...fc.sample(anyOptions, 25),
  ]
  const color = hsla("#2060d0").set({ a: 0.5 })
  const sections = [{ color }, { color: "red", start: 10, end: 20.5 }]
  await addLibrary(page)
  const shadows = await page.evaluate(
    (all) => all.map((each) => ({ ...library.smoothShadow("#2060d0", each) })),
    options,
  )
  const declarations = [
    ...shadows.flatMap(({ boxShadow, dropShadow, textShadow }) => [
      ["box-shadow", boxShadow],
      ["filter", dropShadow],
      ["text-shadow", textShadow],
    ]),
    ...["linear", "radial", "conic"].flatMap((type) =>
      [true, false].map((repeating) => [
        "background",
        `${gradient({ type, repeating, sections })}`,
      ]),
    ),
    ["box-shadow", `${shadow({ y: -2, spread: 1, inset: true, color })}`],
    ["border", `${border({ color })}`],
    ["color", `${color}`],
    ["margin", px(5, -10.25)],
  ]
  const refused = await page.evaluate(
    (all) => all.filter(([name, value]) => !CSS.supports(name, value)),
    declarations,
  )
  expect(refused).toEqual([])
})

test("variables compute to the same shadow, in both schemes", async () => {
  const { page } = await open()
  for (const [i, hex] of fc.sample(anyHex, 20).entries()) {
    const { boxShadow, variables } = smoothShadow(hex, { darkBackground: i % 2 ? "#14141a" : null })
    const declared = Object.entries(variables)
      .map((pair) => pair.join(":"))
      .join(";")
    await page.setContent(
      `<body style="color-scheme:${i % 4 === 1 ? "dark" : "light"}">
       <p style="box-shadow:${boxShadow}"></p><p style="${declared};box-shadow:var(--shadow)"></p>`,
    )
    const [direct, byVariables] = await getComputedValues(page, "p")
    expect(parseShadow(direct)).toHaveLength(6)
    expect(byVariables).toBe(direct)
  }
})

test("a written stylesheet declares a property whatever its name", async () => {
  const { page } = await open()
  const sheet = toTokens({ "a.</style> é;": parseShadow("0 1px red") }, { format: "css" })
  await page.setContent(`<style>${sheet}</style>`)
  expect(await getComputedValues(page, "body", "--a-</style> é;")).toEqual(["0 1px 0 #f00"])
})

test.each(["box", "drop"])(
  "color-scheme switches a %s shadow, only when asked to",
  async (kind) => {
    const { page } = await open("/", { colorScheme: "dark" })
    const paint = (options, scheme) => {
      const { boxShadow, filter } = smoothShadow("#080828", { kind, ...options }).style
      return paintBox(
        page,
        `color-scheme:${scheme};box-shadow:${boxShadow};filter:${filter}`,
        "#888",
      )
    }
    const [light, dark] = [
      await paint({}, "light"),
      await paint({ background: "#14141a" }, "light"),
    ]
    expect(getMaxDifference(light, dark)).toBeGreaterThan(20)
    expect(getMaxDifference(light, await paint({}, "light dark"))).toBe(0)
    expect(getMaxDifference(light, await paint({ darkBackground: "#14141a" }, "light"))).toBe(0)
    expect(getMaxDifference(dark, await paint({ darkBackground: "#14141a" }, "dark"))).toBe(0)
  },
)

test.each(["#ffffff", "#14141a", "#808080", "#2060d0"])(
  "a shadow shows on a page of its own colour, %s",
  async (background) => {
    const { page } = await open()
    const belowBox = async (tone) => {
      const { boxShadow } = smoothShadow(background, { background, tone })
      const shot = await paintBox(page, `box-shadow:${boxShadow}`, background)
      return Math.max(
        ...shot.at(150, 205).map((value, i) => Math.abs(value - shot.at(-270, -270)[i])),
      )
    }
    expect(await belowBox("auto")).toBeGreaterThan(20)
    expect(await belowBox("none")).toBeLessThan(8)
  },
)

test("nothing is painted beyond reach", async () => {
  const { page } = await open()
  const { boxShadow, reach } = smoothShadow("black", { angle: 30 })
  const shot = await paintBox(page, `box-shadow:${boxShadow}`)
  const beyond = [
    shot.at(100, 200 + reach.bottom),
    shot.at(-1 - reach.left, 180),
    shot.at(300 + reach.right, 180),
  ]
  expect(Math.min(...beyond.flat())).toBeGreaterThanOrEqual(254)
  expect(shot.at(100, 200 + Math.floor(reach.bottom / 2))[0]).toBeLessThan(245)
})

test("ambient lights each side in its own colour, smoothly, and as strongly as one colour", async () => {
  const { page } = await open()
  const paint = (image, source) =>
    paintBox(page, `box-shadow:${smoothShadow(image, { source }).boxShadow}`)
  const edges = { top: "#cc0000", right: "#00aa00", bottom: "#0000cc", left: "#cc0000" }
  const shot = await paint(
    { dominantColor: "#000000", vibrantColor: "#000000", edges, cutout: false },
    "ambient",
  )
  const strongest = (rgb) => ["red", "green", "blue"][rgb.indexOf(Math.max(...rgb))]
  expect(
    [shot.at(150, -8), shot.at(308, 100), shot.at(150, 208), shot.at(-8, 100)].map(strongest),
  ).toEqual(["red", "green", "blue", "red"])
  for (let x = -60; x < 360; x++) {
    const steps = shot.at(x, 210).map((value, i) => Math.abs(value - shot.at(x + 1, 210)[i]))
    expect(Math.max(...steps)).toBeLessThanOrEqual(4)
  }

  const ink = async (source) =>
    (await paint("black", source)).data.reduce((sum, value) => sum + 255 - value, 0)
  expect((await ink("ambient")) / (await ink("dominant"))).toBeCloseTo(1, 1)
})

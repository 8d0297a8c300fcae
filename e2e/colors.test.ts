import fc from "fast-check"
import { parseShadow } from "gatsby-plugin-smooth-shadow"
import { withBrowser } from "../harness/browser/with-browser"

const open = withBrowser()

const percent = fc.nat(100).map((n) => `${n}%`)
const orNone = (arbitrary) => fc.oneof({ weight: 8, arbitrary }, fc.constant("none"))
const hue = fc.integer({ min: -360, max: 720 })
const alpha = fc.oneof(
  fc.constant(""),
  orNone(fc.oneof(percent, fc.constant("calc(5% + 15%)"))).map((value) => ` / ${value}`),
)
const call = (opening, ...parts) =>
  fc
    .tuple(alpha, ...parts.map(orNone))
    .map(([last, ...channels]) => `${opening}${channels.join(" ")}${last})`)

const inGamut = fc.oneof(
  fc.constantFrom("white", "black", "gray", "blue", "tomato", "transparent", "#10204033"),
  call("rgb(", fc.nat(255), fc.nat(255), fc.nat(255)),
  call("hsl(", hue, percent, percent),
  call("hwb(", hue, percent, percent),
)
const small = fc.integer({ min: -30, max: 30 }).map((n) => `${n}%`)
const anyPlain = fc.oneof(
  inGamut,
  ...["lab(", "oklab("].map((name) =>
    call(
      name,
      fc.integer({ min: 1, max: 99 }).map((n) => `${n}%`),
      small,
      small,
    ),
  ),
  ...["lch(", "oklch("].map((name) =>
    call(
      name,
      fc.integer({ min: 1, max: 99 }).map((n) => `${n}%`),
      fc.nat(40).map((n) => `${n}%`),
      hue,
    ),
  ),
  ...["srgb-linear", "display-p3", "xyz"].map((space) =>
    call(`color(${space} `, percent, percent, percent),
  ),
)
// CSS makes a lightness of 0 black whatever its chroma, and Chromium does not.
const plain = anyPlain.filter((css) => !/(lab|lch)\(none/.test(css))
const solid = fc.oneof(
  fc.constantFrom("white", "black", "gray", "transparent"),
  fc.nat(0xffffff).map((n) => `#${n.toString(16).padStart(6, "0")}80`),
  fc.constantFrom("blue", "tomato", "gold"),
)
const space = fc.constantFrom(
  "srgb",
  "srgb-linear",
  "lab",
  "oklab",
  "xyz",
  "hsl",
  "hwb",
  "lch",
  "oklch",
  "oklch longer hue",
  "hsl decreasing hue",
)
const mix = fc
  .tuple(space, solid, fc.integer({ min: 5, max: 95 }), solid)
  .map(([space, a, share, b]) => `color-mix(in ${space}, ${a} ${share}%, ${b})`)
const relative = solid.map((color) => `oklab(from ${color} calc(l * 0.8) a b / 50%)`)

test("colours are read as Chromium computes them", async () => {
  const colors = fc.sample(fc.oneof(plain, mix, relative), { numRuns: 1500, unbiased: true })
  const { page } = await open()
  const computed = await page.evaluate((colors) => {
    return colors.map((color) => {
      document.body.style.color = `color(from ${color} srgb r g b / alpha)`
      const [, r, g, b, alpha = "1"] = /srgb (\S+) (\S+) ([^\s)]+)(?: \/ ([^\s)]+))?/.exec(
        getComputedStyle(document.body).color,
      )
      return [r, g, b, alpha].map((value) => Math.min(1, Math.max(0, Number(value) || 0)))
    })
  }, colors)

  const wrong = colors.flatMap((css, i) => {
    const [{ color, opacity }] = parseShadow(`0 0 ${css}`)
    const ours = [
      ...Array.from(Buffer.from(color.slice(1), "hex"), (value) => value / 255),
      opacity,
    ]
    // What cannot be seen has no colour to get wrong.
    const misses = ours.map((value, k) => Math.abs(value - computed[i][k])).slice(opacity ? 0 : 3)
    return Math.max(...misses) > 1.5 / 255
      ? [`${css} is ${color} at ${opacity}, not ${computed[i].map((n) => Math.round(n * 255))}`]
      : []
  })
  expect(wrong).toEqual([])
})

import fc from "fast-check"
import { oklch } from "culori"
import sharp from "sharp"
import { toGlow, toShade } from "../color/shade"
import { findOverallColor } from "./overall-color"

async function findColor(ground, shapes = "") {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="150"><rect width="200" height="150" fill="${ground}"/>${shapes}</svg>`
  const data = await sharp(Buffer.from(svg)).raw().toBuffer()
  return findOverallColor({ data, width: 200, height: 150 })
}

const disc = (fill, r = 40) => `<circle cx="100" cy="70" r="${r}" fill="${fill}"/>`
const getHueGap = (a, b) => Math.abs(((oklch(a).h - oklch(b).h + 540) % 360) - 180)

test.each([
  ["a yellow thing on a pink ground", "#f8b8c8", disc("#ffe000"), "#f8b8c8"],
  ["an orange thing on a blue ground", "#0048a8", disc("#ff8000", 55), "#0048a8"],
  ["a green cut-out", "none", disc("#20a040"), "#20a040"],
])("%s has the hue of what covers most of it", async (_, ground, shapes, expected) => {
  const color = await findColor(ground, shapes)
  expect(getHueGap(color, expected)).toBeLessThan(5)
  expect(oklch(color).c).toBeGreaterThan(0.06)
})

test.each([
  ["a red flower on black", "black", disc("#d01020")],
  ["a toy on white", "white", disc("#2040c0")],
  ["a grey portrait with a red collar", "#999", '<path d="M80 120h40v30H80z" fill="red"/>'],
  ["a picture with no visible pixel", "none", ""],
])("%s casts grey on a light page, and black on a dark one", async (_, ground, shapes) => {
  const color = await findColor(ground, shapes)
  expect([toShade(color), toGlow(color)]).toEqual(["#5d5d5d", "#000000"])
})

test("a colour counts more along the bottom than in the middle", async () => {
  const band = (y) => `<path d="M0 ${y}h200v22H0z" fill="#2040c0"/>`
  const [middle, bottom] = [await findColor("white", band(60)), await findColor("white", band(128))]
  expect(oklch(bottom).c).toBeGreaterThan(oklch(middle).c + 0.05)
})

test("every colour has a deep shade and a dim glow, near its own hue", () => {
  const channel = fc.integer({ min: 0, max: 255 })
  fc.assert(
    fc.property(fc.tuple(channel, channel, channel), (rgb) => {
      const color = findOverallColor({ data: Uint8Array.from(rgb), width: 1, height: 1 })
      const [shade, glow] = [toShade(color), toGlow(color)]
      expect(oklch(shade).l).toBeCloseTo(0.48, 1)
      expect(oklch(glow).l).toBeLessThan(0.63)
      if (oklch(color).c < 0.06) return
      for (const each of [shade, glow]) {
        expect(oklch(each).c).toBeGreaterThan(0.07)
        expect(getHueGap(each, color)).toBeLessThan(23)
      }
    }),
  )
})

test("a pale blue glows in its own hue, and the glow grows smoothly from grey to a plain colour", () => {
  const glow = toGlow("#cfe0f0")
  expect(oklch(glow).l).toBeGreaterThan(0.4)
  expect(getHueGap(glow, "#cfe0f0")).toBeLessThan(5)

  const blues = Array.from({ length: 40 }, (_, i) => `#b0b0${(0xb0 + i).toString(16)}`)
  const lightnesses = blues.map((hex) => oklch(toGlow(hex)).l)
  // A glow that is darker than this does not show on a dark page.
  const visible = lightnesses.map((lightness) => Math.max(0.18, lightness))
  const steps = visible.slice(1).map((each, i) => each - visible[i])
  expect(Math.min(...steps)).toBeGreaterThan(-0.005)
  expect(Math.max(...steps)).toBeLessThan(0.06)
  expect([lightnesses[0], lightnesses[39]]).toEqual([0, expect.closeTo(0.62, 1)])
})

import { differenceHueNaive, displayable, oklch } from "culori"
import fc from "fast-check"
import { anyHex } from "../../../../harness/unit/arbitraries"
import { toneForPage } from "./tone"

test.each([
  ["#ffffff", "#2858c8", "#2858c8"],
  ["#ffffff", "#f8f8f8", "#9e9e9e"],
  ["#14141a", "#080808", "#626262"],
  ["#14141a", "#f8d858", "#f8d858"],
  ["#808080", "#ffffff", "#2d2d2d"],
])("on %s, %s becomes %s", (page, color, toned) => {
  expect(toneForPage(page, color)).toBe(toned)
})

test("every colour ends 0.3 from every page, and moves no further than it must", () => {
  fc.assert(
    fc.property(anyHex, anyHex, (page, color) => {
      const measureGap = (hex) => (oklch(hex).l - oklch(page).l) * (oklch(page).l < 0.5 ? 1 : -1)
      const toned = toneForPage(page, color)
      expect(measureGap(toned)).toBeGreaterThanOrEqual(0.3)
      if (measureGap(color) >= 0.3) expect(toned).toBe(color)
      else expect(measureGap(toned)).toBeLessThan(0.31)
    }),
  )
})

test("the hue stays, with all the chroma that sRGB allows", () => {
  fc.assert(
    fc.property(fc.constantFrom("#ffffff", "#14141a"), anyHex, (page, color) => {
      const [before, after] = [oklch(color), oklch(toneForPage(page, color))]
      fc.pre(before.c > 0.05)
      expect(Math.abs(differenceHueNaive(before, after))).toBeLessThan(3)
      if (after.c < before.c - 0.01)
        expect(displayable({ ...after, c: after.c + 0.01 })).toBe(false)
    }),
  )
})

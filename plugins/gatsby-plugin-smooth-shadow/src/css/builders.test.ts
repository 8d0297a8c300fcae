import fc from "fast-check"
import { anyHex } from "../../../../harness/unit/arbitraries"
import { hexToRgb } from "../color/hex"
import { border, gradient, hsla, px, shadow } from "./index"

const sections = [{ color: "red" }, { color: hsla({ h: 240, s: 100, l: 50 }), start: 0, end: 40 }]

test.each([
  [px(5, 10), "5px 10px"],
  [px(1e-9, -0), "0px 0px"],
  [shadow({ y: 4, blur: 8, color: "#2060d080" }), "0 4px 8px rgba(32,96,208,0.502)"],
  [shadow({ y: 4, blur: 2 }).adjust({ y: 3, blur: -9 }).set({ inset: true }), "inset 0 7px 0 #000"],
  [hsla({ h: 350, s: 50, l: 40 }).shift(30), "hsla(20, 50%, 40%, 1)"],
  [hsla("red").shift(-90).adjust({ l: 80, a: -0.25 }), "hsla(270, 100%, 100%, 0.75)"],
  [border(), "1px solid #000"],
  [
    border({ style: "dashed", color: hsla("red").set({ a: 0 }) }).adjust({ width: 1 }),
    "2px dashed rgba(255,0,0,0)",
  ],
  [gradient({ sections }).adjust({ angle: -90 }), "linear-gradient(90deg, #f00, #00f 0% 40%)"],
  [
    gradient({ type: "radial", repeating: true, sections }),
    "repeating-radial-gradient(#f00, #00f 0% 40%)",
  ],
  [gradient({ type: "conic", sections: [sections[0]] }), "conic-gradient(from 0deg, #f00, #f00)"],
])("writes %s", (value, css) => {
  expect(`${value}`).toBe(css)
})

test("a builder never changes", () => {
  const base = shadow({ y: 4, color: "#ff000033" })
  base.set({ y: 9 })
  base.adjust({ x: 1 })
  expect(() => (base.y = 1)).toThrow("read only")
  expect(base.toLayer()).toEqual({
    x: 0,
    y: 4,
    blur: 0,
    spread: 0,
    color: "#ff0000",
    opacity: 0.2,
    inset: false,
  })
})

test("every colour survives hsla()", () => {
  fc.assert(
    fc.property(anyHex, (hex) => {
      expect(hsla(hex).toRgbVector()).toEqual(hexToRgb(hex))
    }),
  )
})

test.each([
  [() => px(1, NaN), "px(): length 2 is NaN"],
  [() => shadow({ blur: -1 }), "shadow(): blur is -1"],
  [() => shadow().adjust({ color: 1 }), '"color" (set to 1) is not one of x, y, blur, spread'],
  [() => border({ style: "solid; top: 0" }), 'style is "solid; top: 0"'],
  [() => hsla("nope"), 'hsla(): color is "nope"'],
  [() => gradient({ sections: [] }), "sections is []"],
  [() => gradient({ sections: [{ color: "red), url(x" }] }), 'sections[0]: color is "red), url(x"'],
])("refuses bad input %#", (make, message) => {
  expect(make).toThrow(message)
})

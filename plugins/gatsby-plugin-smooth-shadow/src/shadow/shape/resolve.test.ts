import { createSolidColors } from "../../color/image-colors"
import { planShadow } from "../cast"
import { applyDefaults } from "../defaults"
import { parseShadow } from "../parse/parse-shadow"
import { castShadow } from "../result"

const catalog = {
  tokens: { "shadow.card": { light: parseShadow("0 1px"), dark: parseShadow("0 0 0 1px") } },
  presets: {
    one: { layers: 1, y: 8, blur: 4, opacity: 1, dark: { y: 2 } },
    outlined: { preset: "one", scale: 2, dark: { css: "0 0 0 1px" } },
    smooth: { preset: "smooth", layers: 1, opacity: 1 },
    faint: { preset: "one", strength: 0.25 },
    a: { preset: "b" },
    b: { preset: "a" },
  },
}

const css = (options) =>
  castShadow(planShadow(options, catalog), createSolidColors("#777777")).boxShadow

test.each([
  [{ preset: "one" }, "0 8px 4px #777"],
  [{ preset: "one", background: "black" }, "0 2px 4px #777"],
  [{ preset: "one", background: "black", blur: 9 }, "0 2px 9px #777"],
  [{ preset: "outlined", scale: 2 }, "0 32px 16px #777"],
  [{ preset: "shadow.card", background: "black", scale: 3 }, "0 0 0 3px #777"],
  [{ preset: "one", strength: 0.5 }, "0 8px 4px rgba(119,119,119,0.5)"],
  [{ preset: "faint", strength: 2 }, "0 8px 4px rgba(119,119,119,0.5)"],
  [{ preset: "faint", strength: 10 }, "0 8px 4px #777"],
  [{ css: "0 1px rgb(0 0 0 / 0.2)", strength: 0 }, "0 1px 0 rgba(119,119,119,0)"],
  [{}, "0 100px 80px #777"],
  [
    { preset: "outlined", darkBackground: "black" },
    "0 16px 8px light-dark(#777, transparent), 0 0 0 1px light-dark(transparent, #777)",
  ],
])("%j gives %s", (options, expected) => {
  expect(css(options)).toBe(expected)
})

test.each([
  [{ preset: "a" }, 'presets.a: presets.b: preset "a" is built on itself.'],
  [{ preset: "shadow.card", y: 1 }, 'preset "shadow.card" is a fixed list'],
  [
    { preset: "medium", opacity: 0.3 },
    "Use strength to multiply its opacities, or a curve preset.",
  ],
  [{ preset: "meduim" }, 'Did you mean "medium"?'],
  [{ preset: "Shadow-Card" }, 'Did you mean "shadow.card"?'],
  [{ preset: "elevation4" }, 'Did you mean "elevation-4"?'],
  [{ preset: "enormous" }, /, a, b\.$/],
  [{ preset: "two" }, "high, glow, shadow.card, one, outlined"],
])("%j is refused", (options, message) => {
  expect(() => css(options)).toThrow(message)
})

test.each([
  [{ y: 5, blur: 2 }, { y: 0 }, { y: 0, blur: 2 }],
  [{ darkBackground: "black" }, { darkBackground: null }, { darkBackground: null }],
  [{ preset: "smooth", y: 5, angle: 30 }, { css: "0 1px" }, { css: "0 1px", angle: 30 }],
  [{ css: "0 1px" }, { preset: "low" }, { preset: "low" }],
  [{ color: "red" }, { source: "VIBRANT" }, { source: "VIBRANT" }],
])("defaults %j under %j", (defaults, query, merged) => {
  expect(applyDefaults(defaults, query)).toEqual(merged)
})

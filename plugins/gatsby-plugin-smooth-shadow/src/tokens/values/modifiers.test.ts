import { execFileSync } from "node:child_process"
import { join } from "node:path"
import fc from "fast-check"
import { createScratchFolder } from "../../../../../harness/scratch"
import { hexToRgb } from "../../color/hex"
import { parseShadow } from "../../index"
import { readTokens } from "../index"

const ORACLE = `import StyleDictionary from "style-dictionary"
  import { register } from "@tokens-studio/sd-transforms"
  register(StyleDictionary)
  const platforms = { css: { transforms: ["ts/color/modifiers"] } }
  const tokens = await new StyleDictionary({ source: ["a.json"], preprocessors: ["tokens-studio"], platforms }).exportPlatform("css")
  console.log(JSON.stringify(Object.values(tokens.inks).map(({ value }) => value)))`

test("colour modifiers give what Style Dictionary with sd-transforms gives", async () => {
  const color = fc.oneof(
    fc.constantFrom("#ffffff", "#000000", "#10204080"),
    fc.nat(0xffffff).map((n) => `#${n.toString(16).padStart(6, "0")}`),
  )
  const modifier = fc.record({
    type: fc.constantFrom("alpha", "lighten", "darken", "mix"),
    space: fc.constantFrom("srgb", "p3", "hsl", "lch"),
    value: fc.nat(10).map((n) => `${n} / 10`),
    color,
  })
  const cases = fc.sample(fc.tuple(color, modifier), 200)
  const inks = cases.map(([value, modify]) => ({
    type: "color",
    value,
    $extensions: { "studio.tokens": { modify } },
  }))
  const shadows = cases.map((_, i) => ({
    type: "boxShadow",
    value: { x: 0, y: 1, blur: 2, spread: 0, color: `{inks.${i}}` },
  }))
  const cwd = createScratchFolder({
    "a.json": { inks: { ...inks }, shadows: { ...shadows } },
    "oracle.mjs": ORACLE,
  })

  const theirs = JSON.parse(String(execFileSync(process.execPath, ["oracle.mjs"], { cwd })))
  const ours = Object.values(await readTokens(join(cwd, "a.json")))
  const wrong = cases.flatMap((each, i) => {
    const [[a], [b]] = [ours[i], parseShadow(`0 0 ${theirs[i]}`)]
    const miss = Math.max(
      ...hexToRgb(a.color).map((value, k) => Math.abs(value - hexToRgb(b.color)[k])),
    )
    return miss > 1 || Math.abs(a.opacity - b.opacity) > 0.002 ? [[each, a.color, theirs[i]]] : []
  })
  expect(wrong).toEqual([])
})

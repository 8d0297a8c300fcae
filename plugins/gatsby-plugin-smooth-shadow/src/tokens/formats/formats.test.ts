import { join } from "node:path"
import fc from "fast-check"
import { createScratchFolder } from "../../../../../harness/scratch"
import { parseShadow, toBoxShadow } from "../../index"
import { readTokens, toTokens } from "../index"
import { calculate } from "../values/arithmetic"

/** Reads the first of some files, or their folder. */
async function read(files, theme?, path = Object.keys(files)[0]) {
  const shadows = await readTokens(join(createScratchFolder(files), path), { theme })
  return Object.fromEntries(
    Object.entries(shadows).map(([name, layers]) => [name, toBoxShadow(layers)]),
  )
}

const layer = { x: 0, y: 1, blur: 2, color: "{ink}" }
const card = (more?) => ({ card: { type: "boxShadow", value: { ...layer, ...more } } })
const ink = (value, more?) => ({ ink: { type: "color", value, ...more } })
const modify = (modify) => ({ $extensions: { "studio.tokens": { modify } } })
const [RED, BLUE] = ["#f00", "#00f"].map((color) => ({ card: `0 1px 2px ${color}` }))
const resolver = (resolutionOrder, more?) => ({ version: "2025.10", resolutionOrder, ...more })

describe("Tokens Studio", () => {
  const themes = [
    { name: "Acme", group: "brand", selectedTokenSets: { core: "enabled" } },
    { name: "Bolt", group: "brand", selectedTokenSets: { core: "source", bolt: "enabled" } },
    { name: "Dark High Contrast", group: "mode", selectedTokenSets: {} },
    { name: "darkMode", group: "mode", selectedTokenSets: { "mode/night": "enabled" } },
    {
      name: "Default",
      group: "mode",
      selectedTokenSets: { "mode/day": "enabled", "mode/night": "disabled" },
    },
  ]
  const folder = {
    "$themes.json": themes,
    "core.json": card(),
    "bolt.json": card({ y: 9 }),
    "mode/day.json": ink("red"),
    "mode/night.json": ink("blue"),
  }

  test.each([
    [undefined, RED],
    ["dark", BLUE],
    ["Bolt, dark", { card: "0 9px 2px #00f" }],
  ])("the theme %s picks from each group", async (theme, expected) => {
    expect(await read(folder, theme, ".")).toEqual(expected)
  })

  test("a theme that is not there is an error that lists those that are", async () => {
    await expect(read(folder, "sepia", ".")).rejects.toThrow(
      /the theme "sepia" is not one of .*"Acme", "Bolt", .*"Default"/,
    )
  })

  test("without themes, a set named for the other scheme is left out", async () => {
    const sets = { "a.json": { core: card(), "Light Mode": ink("red"), "Dark Mode": ink("blue") } }
    expect([await read(sets), await read(sets, "dark")]).toEqual([RED, BLUE])
  })

  test.each([
    ["4+2", 6],
    ["{a} * 2", 6],
    ["-{a}", -3],
    ["10 - {a}", 7],
    ["{b} + 1", 9],
    ["({b} + 0.5rem) / 2", 8],
    ["0.5rem * 2", 16],
    ["floor({b} / 3) - -1", 3],
    ["{c}px", 5],
  ])("%s is %d", async (y, expected) => {
    const steps = { a: { value: "1 + 2" }, b: { value: { value: 8, unit: "px" } }, c: { value: 5 } }
    expect(await read({ "a.json": { ...steps, ...ink("red"), ...card({ y }) } })).toEqual({
      card: `0 ${expected}px 2px #f00`,
    })
  })

  test("any sum is worked out right, or refused", () => {
    const { sum } = fc.letrec((tie) => ({
      sum: fc.oneof(
        { maxDepth: 4 },
        fc.integer({ min: -9, max: 9 }).map((n) => [`${n}`, n]),
        tie("sum").map(([text, n]) => [`-(${text})`, -n]),
        fc
          .tuple(tie("sum"), fc.constantFrom(..."+-*/"), fc.constantFrom("", " "), tie("sum"))
          .map(([[a, m], sign, gap, [b, n]]) => [
            `(${a}${gap}${sign}${gap}${b})`,
            { "+": m + n, "-": m - n, "*": m * n, "/": n ? m / n : NaN }[sign],
          ]),
      ),
    }))
    const sums = fc.sample(sum, 500).filter(([, value]) => Number.isFinite(value))
    const worked = sums.filter(([text]) => calculate(text))
    expect(
      worked.filter(([text, value]) => Math.abs(calculate(text).amount - value) > 1e-6),
    ).toEqual([])
    expect(worked.length).toBeGreaterThan(0.8 * sums.length)
  })
})

describe("a resolver", () => {
  test("follows sets, pointers into other files, inline sources and defaults", async () => {
    const files = {
      "site.resolver.json": resolver(
        [
          { $ref: "#/sets/all" },
          {
            type: "modifier",
            name: "theme",
            default: "day",
            contexts: { night: [{ $ref: "parts/my%20inks.json#/night" }], day: [] },
          },
        ],
        {
          sets: {
            all: { sources: [{ $ref: "#/sets/inks" }, card()] },
            inks: { sources: [{ $ref: "parts/my%20inks.json#/day" }] },
          },
        },
      ),
      "parts/my inks.json": { day: ink("red"), night: ink("blue") },
    }
    expect([
      await read(files),
      await read(files, "night"),
      await read(files, "night", "."),
    ]).toEqual([RED, BLUE, BLUE])
  })
})

describe("a stylesheet", () => {
  const css = `@import "tailwindcss";
    @theme { --shadow-old: 0 9px red; --shadow-*: initial; --ink: red; --gap: 0 4px; --line: 1px solid red;
      --shadow-card: 0 1px calc(var(--step) * 2) var(--ink); --drop-shadow-card: 0 1px 2px light-dark(red, blue) }
    .dark, [data-theme="sepia"] { --ink: blue }
    :root { --step: 1px; --ink: red } /* { --shadow-gone: 0 1px red } */
    @media print { :root { --ink: black } }
    .a { --shadow-part: 0 1px red } .b { --shadow-part: 0 2px red }`

  test.each([
    [undefined, "#f00", "#f00"],
    ["dark", "#00f", "#00f"],
    ["sepia", "#00f", "#f00"],
  ])("gives the properties of the theme %s", async (theme, box, drop) => {
    expect(await read({ "a.css": css }, theme)).toEqual({
      "shadow-card": `0 1px 2px ${box}`,
      "drop-shadow-card": `0 1px 4px ${drop}`,
    })
  })

  test("takes variables from the others of its folder, and reads what we write", async () => {
    const written = toTokens({ "a.b": parseShadow("inset 0 1px 2px 3px #f003") }, { format: "css" })
    const files = {
      "a.css": `${written} :root { --card: 0 1px 2px var(--ink) }`,
      "b.css": "html { --ink: red } @media (prefers-color-scheme: dark) { html { --ink: blue } }",
    }
    expect(await read(files, "dark", ".")).toEqual({
      ...BLUE,
      "a-b": "inset 0 1px 2px 3px rgba(255,0,0,0.2)",
    })
  })
})

const figma = (value) => ({
  type: "custom-shadow",
  value: { shadowType: "dropShadow", radius: 2, color: "red", offsetX: 0, offsetY: 1, ...value },
})

test.each([
  [
    "Figma's styles of several layers",
    { card: { 0: figma({}), 1: figma({ shadowType: "innerShadow" }), description: "" } },
    { card: `${RED.card}, inset ${RED.card}` },
  ],
  ["a hidden layer", { card: figma({ visible: false }) }, { card: "none" }],
  [
    "an offset and an opacity",
    {
      card: {
        value: [{ offset: { x: 0, y: 1 }, radius: 2, y: 0, color: "#f008", opacity: 1 }],
        type: "shadow",
      },
    },
    RED,
  ],
  [
    "Theo's aliases",
    {
      global: { type: "box-shadow" },
      aliases: { INK: "red" },
      props: { card: { value: "0 1px 2px {!INK}" } },
    },
    { "props.card": RED.card },
  ],
  [
    "bare values",
    { card: "0 1px 2px red", padding: "0 4px", list: [{ ...layer, color: "blue" }] },
    { ...RED, list: BLUE.card },
  ],
  [
    "Spectrum's sets",
    {
      ...card(),
      ink: { sets: { light: { value: "red", uuid: "1" }, dark: { value: "blue", uuid: "2" } } },
    },
    RED,
  ],
  ["values by mode", { ...card(), ink: { $value: { dark: "blue", default: "red" } } }, RED],
  [
    "an old group named value",
    { ...card({ color: "{g.value.ink}" }), g: { value: ink("red") } },
    RED,
  ],
])("reads %s", async (_, content, expected) => {
  expect(await read({ "a.json": content })).toEqual(expected)
})

const doubling = Object.fromEntries(
  Array.from({ length: 30 }, (_, i) => [
    `s${i}`,
    { sources: i < 29 ? Array(2).fill({ $ref: `#/sets/s${i + 1}` }) : [] },
  ]),
)
const mixes = Object.fromEntries(
  Array.from({ length: 30 }, (_, i) => [
    i ? `c${i}` : "ink",
    i < 29
      ? {
          value: `{c${i + 1}}`,
          ...modify({ type: "mix", space: "srgb", value: 0.5, color: `{c${i + 1}}` }),
        }
      : { value: "red" },
  ]),
)

test.each(
  [
    [
      {
        "a.json": {
          ...card(),
          ...ink("red", modify({ type: "saturate", space: "lch", value: 1 })),
        },
      },
      /card: studio.tokens modify \(in ink, \S+\) is .*saturate.* not understood/,
    ],
    [{ "a.json": { ...card(), ...ink("red", { mix: { color: "blue" } }) } }, /card: mix \(in ink/],
    [
      { "a.json": { ...ink("red"), ...card({ blendMode: "MULTIPLY" }) } },
      /card: blendMode is "MULTIPLY"/,
    ],
    [{ "a.json": { ...ink("red"), ...card({ blurr: 3 }) } }, /card: "blurr" is not a part/],
    [{ "a.json": { ...ink("red"), ...card({ type: "layerBlur" }) } }, /card: type is "layerBlur"/],
    [
      { "a.json": { ...ink("red"), ...card({ y: "process.exit(1)" }) } },
      /card: y is "process.exit\(1\)"/,
    ],
    [{ "a.json": { ...ink("red"), ...card({ y: "1 / 0" }) } }, /card: y is "1 \/ 0"/],
    [{ "a.json": { ...ink("red"), ...card({ y: "1em * 2" }) } }, /card: y is "1em \* 2"/],
    [
      {
        "a.json": { ...ink("red"), ...card({ color: { $ref: "http://127.0.0.1:9/a.json#/ink" } }) },
      },
      /is a URL, and none is fetched/,
    ],
    [
      { "a.json": { shadow: { value: "0 1em 2em red" } } },
      /shadow: css: cannot resolve "1em".*layer 1/,
    ],
    [
      { "a.json": { shadow: { value: "0 1px 2px {gone}" } } },
      /shadow: "\{gone\}" refers to a token that does not exist/,
    ],
    [{ "a.json": { ...card(), ...mixes } }, /limit of 1000 references/],
    [
      { "a.json": resolver([{ $ref: "http://127.0.0.1:9/a.json" }]) },
      /is a URL, and none is fetched/,
    ],
    [{ "a.json": resolver([{ $ref: "gone.json" }]) }, /Cannot read the token file \S+gone\.json/],
    [{ "a.json": resolver([{ $ref: "#/sets/gone" }]) }, /"#\/sets\/gone" refers to nothing/],
    [
      { "a.json": resolver([{ $ref: "b.json" }]), "b.json": resolver([{ $ref: "a.json" }]) },
      /is a circular reference/,
    ],
    [{ "a.json": resolver([{ $ref: "#/sets/s0" }], { sets: doubling }) }, /limit of 10000 sources/],
    [
      { "a.json": resolver([{ $ref: "b.json" }]), "b.json": " ".repeat(10 * 2 ** 20) },
      /b\.json: the tokens are over the limit of 10 MB/,
    ],
    [{ "a.css": "a{".repeat(65) }, /a\.css: the nesting is over the limit/],
    [{ "a.yml": "a: 1" }, /a\.yml: YAML cannot be read/],
    [{ "a.scss": "$a: 1;" }, /a\.scss: a preprocessor's stylesheet cannot be read/],
    [{ "a.js": "module.exports = {}" }, /a\.js: JavaScript cannot be read/],
  ].map((row, i) => [i, ...row]),
)("refuses bad input %d", async (_, files, message) => {
  await expect(read(files)).rejects.toThrow(message)
})

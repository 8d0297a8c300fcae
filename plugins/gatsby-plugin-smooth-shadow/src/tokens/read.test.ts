import { readFileSync } from "node:fs"
import { join, resolve } from "node:path"
import { createScratchFolder } from "../../../../harness/scratch"
import { parseShadow, toBoxShadow } from "../index"
import { readTokens } from "./index"

async function read(documents, options?) {
  const files = Object.fromEntries([documents].flat().map((content, i) => [`${i}.json`, content]))
  const folder = createScratchFolder(files)
  const shadows = await readTokens(
    Object.keys(files).map((name) => join(folder, name)),
    options,
  )
  return Object.fromEntries(
    Object.entries(shadows).map(([name, layers]) => [name, toBoxShadow(layers)]),
  )
}

const layer = { color: "#f00", offsetX: 0, offsetY: "1px", blur: "2px" }
const token = ($value, rest?) => ({ $type: "shadow", $value, ...rest })
const RED = "0 1px 2px #f00"

test.each(["light", "dark"])("Primer's %s shadows equal its own CSS", async (theme) => {
  const primer = resolve("node_modules/@primer/primitives")
  const paths = [`base/color/${theme}/${theme}.json5`, "functional", "component"]
  const shadows = await readTokens(
    paths.map((path) => join(primer, "src/tokens", path)),
    { theme },
  )
  const css = readFileSync(join(primer, `dist/css/functional/themes/${theme}.css`), "utf8")
  const theirs = new Map(
    Array.from(css.matchAll(/--(shadow-[\w-]+): ([^;]+);/g), (m) => [m[1], m[2]]),
  )

  expect(theirs.size).toBe(8)
  for (const [name, value] of theirs) {
    // Their CSS has 8-bit alpha.
    const ours = shadows[name.replaceAll("-", ".")].map((l) => ({
      ...l,
      opacity: Math.round(l.opacity * 255) / 255,
    }))
    expect([name, ours]).toEqual([name, parseShadow(value)])
  }
})

test.each([
  [
    "x, y and zeros",
    { color: "red", x: "0", y: "0px", blur: 0, spread: "0.25rem" },
    "0 0 0 4px #f00",
  ],
  ["a list with inset", [layer, { ...layer, inset: true }], `${RED}, inset ${RED}`],
  ["an alpha of 0", { ...layer, color: "#ff000080", alpha: 0 }, "0 1px 2px rgba(255,0,0,0)"],
  ["a colour token's alpha", { ...layer, color: "{faded}" }, "0 1px 2px rgba(0,0,255,0.3)"],
  ["the layer's alpha first", { ...layer, color: "{faded}", alpha: 1 }, "0 1px 2px #00f"],
  [
    "objects",
    { ...layer, color: "{blue}", offsetY: { value: 1, unit: "rem" } },
    "0 16px 2px rgba(0,0,255,0.5)",
  ],
  ["$ref to a token", { ...layer, blur: { $ref: "#/size~1m" } }, "0 1px 6px #f00"],
  [
    "$ref into a value",
    { ...layer, blur: { value: { $ref: "#/blue/$value/components/2" }, unit: "px" } },
    "0 1px 1px #f00",
  ],
  [
    "an unknown space's hex",
    { ...layer, color: { colorSpace: "x", components: [1, 1, 1], hex: "#00ff00" } },
    "0 1px 2px #0f0",
  ],
  ["CSS text with references", "0 1px {size/m} {faded}", "0 1px 6px rgba(0,0,255,0.3)"],
  [
    "Tokens Studio's rgba()",
    { ...layer, color: "rgba({blue}, 0.1)" },
    "0 1px 2px rgba(0,0,255,0.1)",
  ],
])("reads %s", async (_, value, css) => {
  const shared = {
    blue: { $type: "color", $value: { colorSpace: "srgb", components: [0, 0, 1], alpha: 0.5 } },
    faded: { $value: "{blue}", alpha: 0.3 },
    "size/m": { $value: { value: 6, unit: "px" } },
    unrelated: { $type: "color", $value: "{nowhere}", loop: { $extends: "{unrelated}" } },
    loop: { $value: "{loop}" },
  }
  expect(await read({ ...shared, s: token(value) })).toEqual({ s: css })
})

test("types come from groups, aliases and $extends", async () => {
  const document = {
    base: { $type: "shadow", $root: { $value: layer }, deep: { a: { $value: layer } } },
    alias: { $value: "{base.deep.a}" },
    pointer: { $ref: "#/base/deep/a" },
    more: { $extends: "{base.deep}", b: { $value: ["{alias}", layer] } },
    same: { $ref: "#/base/deep" },
  }
  expect(await read(document)).toEqual({
    base: RED,
    "base.deep.a": RED,
    alias: RED,
    pointer: RED,
    "more.a": RED,
    "more.b": `${RED}, ${RED}`,
    "same.a": RED,
  })
})

test("a group's own token beats the one that it inherits", async () => {
  const base = { a: token(layer) }
  const more = { $extends: "{base}", a: token({ ...layer, color: "#00f" }) }
  expect(await read({ base, more })).toEqual({ "base.a": RED, "more.a": "0 1px 2px #00f" })
})

test("a later file replaces a token, and what it refers to", async () => {
  const base = {
    ink: { $value: "red" },
    s: {
      $type: "shadow",
      a: { $value: [layer, layer] },
      b: { $value: { ...layer, color: "{ink}" } },
    },
  }
  const dark = { ink: { $value: "blue" }, s: { a: { $value: layer }, c: { $value: layer } } }
  expect(await read([base, dark])).toEqual({ "s.a": RED, "s.b": "0 1px 2px #00f", "s.c": RED })
})

test("a Tokens Studio export gives the sets of a theme", async () => {
  const value = { x: "0", y: "4", blur: "{blur}", spread: "0", color: "{ink}", type: "innerShadow" }
  const document = {
    core: { blur: { value: "8", type: "dimension" }, card: { value, type: "boxShadow" } },
    day: { ink: { value: "#f00", type: "color" } },
    night: { ink: { value: "#00f", type: "color" } },
    $themes: [
      { name: "Light", selectedTokenSets: { core: "source", day: "enabled" } },
      { name: "Dark", selectedTokenSets: { core: "source", night: "enabled" } },
    ],
    $metadata: { tokenSetOrder: ["core", "day", "night"] },
  }
  expect(await read(document)).toEqual({ card: "inset 0 4px 8px #f00" })
  expect(await read(document, { theme: "dark" })).toEqual({ card: "inset 0 4px 8px #00f" })
})

const json5 = `// it's {[\r\n{ "é": { $type: 'shadow', $value: ${JSON.stringify(layer)}, }, }\r\n`

test.each([
  ["JSON5 with CRLF", json5],
  ["a byte-order mark", `\ufeff${json5}`],
  ["UTF-16 LE", Buffer.from(`\ufeff${json5}`, "utf16le")],
  ["UTF-16 BE", Buffer.from(`\ufeff${json5}`, "utf16le").swap16()],
  ["a replacement character of its own", `// \ufffd\n${json5}`],
])("reads %s", async (_, content) => {
  expect(await read(content)).toEqual({ é: RED })
})

const chain = (length, getValue) =>
  Object.fromEntries(Array.from({ length }, (_, i) => [`t${i}`, token(getValue(`{t${i + 1}}`))]))

test.each(
  [
    [
      { s: token({ ...layer, color: "{ink}" }) },
      /0\.json: s: "\{ink\}" refers to a token that does not exist/,
    ],
    [
      { a: token("{b}"), b: token("{a}") },
      /0\.json: a: "\{a\}" is a circular reference: a → b → a/,
    ],
    [{ s: token(["{s}"]) }, /circular reference/],
    [{ s: token({ ...layer, blur: "-1px" }) }, /0\.json: s: blur is "-1px", but must be a length/],
    [{ s: token({ ...layer, offsetY: undefined }) }, /s: offsetY is undefined/],
    [{ s: token({ ...layer, alpha: 2 }) }, /s: alpha is 2/],
    [{ s: token({ ...layer, alpha: null }) }, /s: alpha is null/],
    [{ s: token(7) }, /s: the value is 7/],
    [
      [{ s: token({ ...layer, color: "{c}" }) }, { c: { $value: "red;}" } }],
      /s: color \(in c, .*1\.json\) is "red;}"/,
    ],
    [
      { g: { $type: "shadow", $extends: "{h}" } },
      /g: \$extends "\{h\}" refers to a group that does not exist/,
    ],
    ["{ a: ", /0\.json: JSON5: invalid end of input at 1:6/],
    [Buffer.from(json5, "utf16le"), /0\.json: the file is neither .* Save it as UTF-8/],
    [Buffer.from('{"é":1}', "latin1"), /0\.json: the file is neither UTF-8 nor UTF-16/],
    [{ s: token(Array(65).fill(layer)) }, /limit of 64 layers/],
    [{ ...chain(50, (next) => [next, next]), t50: token(layer) }, /limit of 64 layers/],
    [{ ...chain(70, (next) => next), t70: token(layer) }, /limit of 64 levels/],
    [{ ...chain(50, (next) => next + next), t50: token("") }, /limit of 1000 references/],
    ['{"a":'.repeat(65), /0\.json: the nesting is over the limit of 64 levels/],
    [" ".repeat(10 * 2 ** 20 + 1), /0\.json: the tokens are over the limit of 10 MB/],
  ].map((row, i) => [i, ...row]),
)("refuses bad input %d", async (_, documents, message) => {
  await expect(read(documents)).rejects.toThrow(message)
})

test("a missing file is named", async () => {
  await expect(readTokens("no/such.json")).rejects.toThrow(
    "Cannot read the token file no/such.json",
  )
})

import { execFileSync } from "node:child_process"
import { readdirSync, readFileSync, statSync, symlinkSync } from "node:fs"
import { join, resolve } from "node:path"
import Ajv from "ajv"
import fc from "fast-check"
import { anyLayers } from "../../../../harness/unit/arbitraries"
import { createScratchFolder, writeFiles } from "../../../../harness/scratch"
import { TOKEN_SCHEMA } from "../../../../harness/unit/token-schema"
import { parseShadow } from "../index"
import { readTokens, toTokens } from "./index"
import { createUniqueName } from "./names"
import { saveFiles } from "./save"

const shadows = {
  "shadow.card": parseShadow("0 2px 4.5px -1px rgb(32 96 208 / 0.25), inset 0 1px #fff"),
  "shadow.flat": [],
}
const folder = createScratchFolder()

async function readBack(text) {
  writeFiles(folder, { "out.json": text })
  return readTokens(join(folder, "out.json"))
}

test.each(["2025.10", "string"])("reading the %s form gives the same layers", async (format) => {
  const name = fc.constantFrom("a", "a.b", "a.b.c", "value", "a.value", "a.type", "Été 2", "0")
  await fc.assert(
    fc.asyncProperty(fc.dictionary(name, anyLayers), async (written) => {
      expect(await readBack(toTokens(written, { format }))).toEqual(written)
    }),
  )
})

test("the 2025.10 form keeps to the schema, which an empty list does not", () => {
  const isValid = new Ajv().compile(TOKEN_SCHEMA)
  const name = fc.constantFrom("a", "a.b", "$x", "{a}", "", "Été 2")
  fc.assert(
    fc.property(fc.dictionary(name, anyLayers), (written) =>
      isValid(JSON.parse(toTokens({ ...written, ...shadows }))),
    ),
  )
  expect(isValid(JSON.parse(readFileSync("e2e/fixtures/tokens/v1.tokens.json", "utf8")))).toBe(
    false,
  )
})

test("the stored file v1.tokens.json, with its empty list, opens", async () => {
  expect(await readTokens(resolve("e2e/fixtures/tokens/v1.tokens.json"))).toEqual(shadows)
})

// Users keep these files. Add a fixture for a new format, and never change an old one.
test.each([
  ["v2.tokens.json", "2025.10"],
  ["v1.string.json", "string"],
])("the stored file %s opens, and is what we write", async (name, format) => {
  const path = resolve("e2e/fixtures/tokens", name)
  expect(await readTokens(path)).toEqual(shadows)
  expect(toTokens(shadows, { format })).toBe(readFileSync(path, "utf8"))
})

test("Style Dictionary turns the string form into the right CSS", () => {
  const files = [{ destination: "out.css", format: "css/variables" }]
  const cwd = createScratchFolder({
    "tokens.json": toTokens(shadows, { format: "string" }),
    "config.json": {
      source: ["tokens.json"],
      platforms: { css: { transformGroup: "css", files } },
    },
  })
  const command = resolve("node_modules/style-dictionary/bin/style-dictionary.js")
  execFileSync(process.execPath, [command, "build"], { cwd })
  const css = readFileSync(join(cwd, "out.css"), "utf8")
  expect(parseShadow(/--shadow-card: (.*);/.exec(css)[1])).toEqual(shadows["shadow.card"])
  expect(css).toContain("--shadow-flat: none;")
})

test("a stylesheet has one escaped property for each name, in sorted order", () => {
  const layers = parseShadow("0 1px red")
  expect(
    toTokens({ "a.b": layers, "a-b": [], "x;}": [] }, { format: "css", selector: ".dark" }),
  ).toBe(
    `.dark {\n  --a-b: none;\n  --${createUniqueName("a.b")}: 0 1px 0 #f00;\n  --x\\3b \\7d : none;\n}\n`,
  )
  expect(() => toTokens({}, { format: "css", selector: "a{}</style>" })).toThrow(
    'selector is "a{}</style>"',
  )
})

test("names that the format forbids are replaced, and none is lost", async () => {
  const names = ["$value", "{a}", "a..b", "__proto__", "constructor.name", ""]
  const read = await readBack(toTokens(Object.fromEntries(names.map((name) => [name, []]))))
  expect(Object.keys(read)).toHaveLength(names.length)
})

test("an image's token name is readable, stable and unique", () => {
  expect(createUniqueName("Été 2024 (copy)", "images/Été 2024 (copy).JPG")).toBe(
    "ete-2024-copy-0dt2r0dh0",
  )
  fc.assert(
    fc.property(fc.uniqueArray(fc.string({ unit: "grapheme" })), (texts) => {
      const names = texts.map((text) => createUniqueName(text))
      expect(new Set(names).size).toBe(texts.length)
      for (const name of names) expect(name).toMatch(/^[a-z\d]+(-[a-z\d]+)*$/)
    }),
  )
})

test("saving leaves an unchanged file alone, and no draft behind", async () => {
  const out = join(createScratchFolder(), "new/out")
  await saveFiles(out, { "a.css": "1", "b.css": "1" }, [])
  const before = statSync(join(out, "a.css")).ino
  await saveFiles(out, { "a.css": "1", "b.css": "2" }, [])
  expect(statSync(join(out, "a.css")).ino).toBe(before)
  expect(readFileSync(join(out, "b.css"), "utf8")).toBe("2")
  expect(readdirSync(out)).toEqual(["a.css", "b.css"])
})

/** Windows makes a symbolic link only for a user with special rights. */
const FOLDERS = process.platform === "win32" ? ["in"] : ["in", "link"]

test.each(
  FOLDERS.flatMap((folder) => [
    [folder, "in/b.json"],
    [folder, "in"],
  ]),
)("saving into %s never overwrites the input %s", async (folder, input) => {
  const root = createScratchFolder({ "in/b.json": "mine" })
  if (folder === "link") symlinkSync(join(root, "in"), join(root, folder))
  await expect(
    saveFiles(join(root, folder), { "a.json": "", "b.json": "" }, [join(root, input)]),
  ).rejects.toThrow("is read as tokens")
  expect(readdirSync(join(root, "in"))).toEqual(["b.json"])
  expect(readFileSync(join(root, "in/b.json"), "utf8")).toBe("mine")
})

import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { gzipSync } from "node:zlib"
import { buildSync } from "esbuild"
import { testPluginOptionsSchema } from "gatsby-plugin-utils"
import JSON5 from "json5"
import { pluginOptionsSchema } from "../plugins/gatsby-plugin-smooth-shadow/src/gatsby/hooks"
import { bundle, importOnly } from "../harness/browser/bundle"
import { readExamples } from "../harness/markdown"
import { run } from "../harness/process"
import { ROOT, writeFiles } from "../harness/scratch"
import { readDemoPicture, createPluginFolder, PLUGIN } from "../harness/sites/site"
import { getTarball } from "../harness/sites/tarball"

const EXPORTS = {
  "": "analyzePixels buildLayers getCardStyle getShadowStyle parseShadow presets smoothShadow toBoxShadow toDropShadow toTextShadow",
  "/style": "getCardStyle getShadowStyle",
  "/image": "analyzeImage",
  "/tokens": "readTokens toTokens",
  "/css": "border gradient hsla px shadow",
  "/light": "createLight shine",
  "/react": "useShine",
}

let folder
const tarball = `'${getTarball()}'`
const tool = (name) => join(ROOT, "node_modules/.bin", name)

beforeAll(async () => {
  folder = await createPluginFolder({
    "dunes.jpg": readDemoPicture("dunes.jpg"),
    "tokens/shadows.json": readFileSync("src/tokens/shadows.json"),
    "tokens/shadows.dark.json": readFileSync("src/tokens/shadows.dark.json"),
  })
})

const CONDITIONS = ["node", "browser", "development", "production", "worker", "default"]

describe.each(["require", "await import"])("%s()", (load) => {
  test.each(CONDITIONS)("gives exactly the public names under %s", async (condition) => {
    writeFiles(folder, {
      "names.cjs": `(async () => { const names = {}
        for (const entry of ${JSON.stringify(Object.keys(EXPORTS))}) names[entry] = Object.keys(${load}("${PLUGIN}" + entry)).sort().join(" ")
        console.log(JSON.stringify(names)) })()`,
    })
    const command = `node --no-experimental-require-module --conditions ${condition} names.cjs`
    expect(JSON.parse(await run(command, folder))).toEqual(
      condition === "browser" ? { ...EXPORTS, "/tokens": "toTokens" } : EXPORTS,
    )
  })
})

test.each([
  ["getShadowStyle", 500],
  ["presets", 1000],
  ["analyzePixels", 4000],
  ["toBoxShadow", 7000],
])("importing %s alone costs under %d bytes, gzipped", (name, limit) => {
  expect(gzipSync(bundle(importOnly(name))).length).toBeLessThan(limit)
})

test("the entry /style brings three modules into a build, and warns only in development", () => {
  const entryPoints = [`plugins/${PLUGIN}/dist/style.mjs`]
  const { metafile } = buildSync({ entryPoints, bundle: true, write: false, metafile: true })
  expect(Object.keys(metafile.inputs)).toHaveLength(3)
  const warns = (mode) =>
    bundle(importOnly("getCardStyle", "/style"), mode).includes("console.warn")
  expect(["development", "production"].map(warns)).toEqual([true, false])
})

test("loading the plugin's hooks leaves the parsers unloaded", async () => {
  const entries = ["gatsby-node.js", "remark/index.js", "remark/gatsby-node.js"]
  writeFiles(folder, {
    "loaded.cjs": `require("gatsby/graphql")
      const before = new Set(Object.keys(require.cache))
      for (const entry of ${JSON.stringify(entries)}) require("./node_modules/${PLUGIN}/plugins/${PLUGIN}/" + entry)
      const added = Object.keys(require.cache).filter((path) => !before.has(path))
      console.log([...new Set(added.map((path) => path.split("node_modules/").pop().split("/")[0]))].sort().join(" "))`,
  })
  expect(await run("node loaded.cjs", folder)).toBe(`bezier-easing culori ${PLUGIN}\n`)
})

test("the tarball holds the plugin and the manual, and none of the demo", async () => {
  const files = (await run(`tar tzf ${tarball}`, folder)).trim().split("\n")
  const others = files.filter(
    (file) => !/^package\/(plugins\/gatsby-plugin-smooth-shadow|docs)\//.test(file),
  )
  expect(others.sort()).toEqual([
    "package/CHANGELOG.md",
    "package/CONTRIBUTING.md",
    "package/LICENSE",
    "package/README.md",
    "package/package.json",
  ])
})

test("each link in the installed README and manual leads to a file, and to a heading in it", () => {
  const installed = join(folder, "node_modules", PLUGIN)
  const read = (path) => readFileSync(join(installed, path), "utf8")
  const listAnchors = (path) =>
    Array.from(read(path).matchAll(/^#+ (.+)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replace(/ /g, "-"),
    )
  const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)]
  const links = pages
    .filter((page) => page.endsWith(".md"))
    .flatMap((page) =>
      Array.from(
        read(page)
          .replace(/`[^`]*`/g, "")
          .matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g),
        ([, path, anchor]) => ({
          page,
          target: path ? join(page, "..", path) : page,
          anchor,
        }),
      ),
    )
  expect(links.length).toBeGreaterThan(50)
  const isBroken = ({ target, anchor }) =>
    !existsSync(join(installed, target)) || (anchor && !listAnchors(target).includes(anchor))
  expect(links.filter(isBroken)).toEqual([])
})

test("Gatsby's manifest has the package's name", () => {
  const [root, inner, remark] = [".", `plugins/${PLUGIN}`, `plugins/${PLUGIN}/remark`].map((path) =>
    JSON.parse(readFileSync(`${path}/package.json`, "utf8")),
  )
  expect([inner.name, remark.name]).toEqual([root.name, `${root.name}/remark`])
  expect(root.keywords).toEqual(expect.arrayContaining(["gatsby", "gatsby-plugin"]))
})

test("publint and arethetypeswrong find no problem", async () => {
  expect(await run(`${tool("publint")} --strict --level warning ${tarball}`, folder)).toContain(
    "All good",
  )
  expect(
    await run(`${tool("attw")} ${tarball} --exclude-entrypoints remark/package.json`, folder),
  ).toContain("No problems found")
})

describe("the manual", () => {
  const scripts = readExamples("js").filter(({ code }) => code.startsWith("import"))

  test.each(scripts.map(({ page, code }) => [page, code]))(
    "a script in %s gives the results it shows",
    async (_, code) => {
      const checked = code.replace(/^(.+) \/\/ → (.+)$/gm, "assert.deepEqual($1, $2);")
      expect(checked).not.toBe(code)
      writeFiles(folder, { "example.mjs": `import assert from "node:assert/strict"\n${checked}` })
      expect(await run("node example.mjs", folder)).toBe("")
    },
  )

  test.each(readExamples("json5").map(({ page, code }) => [page, code]))(
    "options in %s are valid",
    async (_, code) => {
      expect(
        (await testPluginOptionsSchema(pluginOptionsSchema, JSON5.parse(code))).errors,
      ).toEqual([])
    },
  )

  test.each(["node", "bundler"])(
    "its components type-check with %s resolution",
    async (moduleResolution) => {
      // The types in Queries need a build, so the test of the recipes checks those components.
      const components = readExamples("tsx").filter(({ code }) => !code.includes("Queries."))
      expect(components.length).toBeGreaterThan(2)
      const compilerOptions = {
        moduleResolution,
        module: "esnext",
        target: "es2022",
        jsx: "react-jsx",
        types: [],
        strict: true,
        skipLibCheck: true,
        noEmit: true,
      }
      writeFiles(folder, {
        ...Object.fromEntries(components.map(({ code }, i) => [`components/${i}.tsx`, code])),
        "tsconfig.json": { compilerOptions, include: ["components"] },
      })
      expect(await run(tool("tsc"), folder)).toBe("")
    },
  )
})

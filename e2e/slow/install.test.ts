import { existsSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { parseShadow, smoothShadow } from "gatsby-plugin-smooth-shadow"
import { analyzeImage } from "gatsby-plugin-smooth-shadow/image"
import { waitForAdapting } from "../../harness/sites/auto-site"
import { findShadowsInHtml } from "../../harness/sites/blog"
import { withBrowser } from "../../harness/browser/with-browser"
import { readExamples, replacePluginEntry } from "../../harness/markdown"
import { getComputedValues } from "../../harness/browser/pages"
import { run } from "../../harness/process"
import { ROOT, createScratchFolder, writeFiles } from "../../harness/scratch"
import { readDemoPicture, createQueryPage, PLUGIN, Site } from "../../harness/sites/site"
import { getTarball } from "../../harness/sites/tarball"
import { serveFolder } from "../../harness/browser/static-server"

const manifest = JSON.parse(readFileSync("package.json", "utf8"))
const [, README_PACKAGES] = /\.tgz (.+)/.exec(readExamples("sh", "README.md")[0].code)
const GATSBY = [
  "gatsby",
  ...README_PACKAGES.split(" "),
  "gatsby-transformer-remark",
  "gatsby-remark-images",
]

const [CONFIG, AUTO_ENTRY] = readExamples("js", "README.md").map(({ code }) => code)
const PHOTO = readDemoPicture("dunes.jpg")
const PAGE = readExamples("jsx", "README.md")[0].code

const open = withBrowser()
let folder, server

afterEach(() => {
  server?.close()
  rmSync(folder, { recursive: true })
})

async function build(files) {
  writeFiles(folder, files)
  expect(await run("node_modules/.bin/gatsby build", folder)).not.toMatch(
    new RegExp(`^warn.*${PLUGIN}`, "m"),
  )
}

async function readShadow() {
  const { page, errors } = await open()
  await page.goto(server.url, { waitUntil: "networkidle" })
  await waitForAdapting(page)
  expect(errors).toEqual([])
  const [css] = await getComputedValues(page, ".gatsby-image-wrapper")
  return {
    layers: parseShadow(css),
    style: await page.getAttribute(".gatsby-image-wrapper", "style"),
  }
}

/** Installs the tarball in a new site, follows the README there, and checks the shadow. */
async function followReadme(react, settings, install) {
  const dependencies = {
    ...Object.fromEntries(GATSBY.map((name) => [name, manifest.devDependencies[name]])),
    react,
    "react-dom": react,
  }
  // Outside the repository, so that it can borrow none of its packages.
  folder = createScratchFolder(
    {
      "package.json": { private: true, dependencies, ...settings },
      "src/images/photo.jpg": PHOTO,
      "src/post.md": "![Dunes](images/photo.jpg)",
      "static/favicon.ico": "",
      "gatsby-config.js": CONFIG,
      "src/pages/index.js": PAGE,
    },
    tmpdir(),
  )
  server = await serveFolder(join(folder, "public"))
  await install()
  const tools = ["jest", "esbuild", "playwright-core"]
  expect(tools.filter((name) => existsSync(join(folder, "node_modules", name)))).toEqual([])

  await build({})
  const { layers, style } = await readShadow()
  const { color } = smoothShadow(await analyzeImage(PHOTO), { source: "overall" })
  expect(layers).toMatchObject([{ color }, { color }, { color, y: 10, blur: 22 }])
  expect(style).toContain("cqi")
}

test("with pnpm and React 19, the README's site builds from the tarball", () =>
  followReadme("19", { pnpm: { overrides: manifest.overrides } }, () =>
    run(`${join(ROOT, "node_modules/.bin/pnpm")} add '${getTarball()}'`, folder),
  ))

/** npm 12 leaves Gatsby's sharp without a binary. This follows the advice of the error that the plugin then gives. */
async function installWithNpm12() {
  const tools = createScratchFolder({ "package.json": {} })
  await run("npm install --prefer-offline --no-audit npm@12", tools)
  const env = { PATH: `${join(tools, "node_modules/.bin")}:${process.env.PATH}` }
  expect(await run("npm --version", folder, env)).toMatch(/^12\./m)
  await run(`npm install --prefer-offline --no-audit '${getTarball()}'`, folder, env)

  const output = await run("! node_modules/.bin/gatsby build", folder)
  expect(output).toMatch(/does not load: Something went wrong installing the "sharp" module/)
  const [advice] = /npm pkg .*/.exec(output)
  for (const page of ["README.md", "docs/troubleshooting.md"])
    expect(readFileSync(page, "utf8")).toContain(advice)
  await run(advice, folder, env)
}

test("with npm 12, React 18 and no overrides, it builds after the error's advice, and so do auto and posts", async () => {
  await followReadme("18", {}, installWithNpm12)

  await build({
    "gatsby-config.js": replacePluginEntry(CONFIG, AUTO_ENTRY),
    "src/pages/index.js": PAGE.replace(" style={getShadowStyle(data.file)}", ""),
  })
  const { layers, style } = await readShadow()
  expect([layers.at(-1).y, style.includes("cqi")]).toEqual([10, false])

  await build({
    "gatsby-config.js": readExamples("js", "docs/images.md")[0].code,
    "src/pages/index.js": PAGE,
    "src/pages/post.js": createQueryPage("{ markdownRemark { html } }"),
  })
  const bare = (await readShadow()).layers
  expect(bare.map(({ y }) => y)).toEqual([2.8, 6.7, 12.5, 22.3, 41.8, 100])
  expect(bare[0].color).not.toBe("#666666")
  const post = findShadowsInHtml(new Site(folder).data("post").markdownRemark.html).map(parseShadow)
  expect(post.map((each) => [each.length, each[0].color])).toEqual([[4, bare[0].color]])
}, 1_200_000)

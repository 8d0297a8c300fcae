import { renameSync, rmSync } from "node:fs"
import { join } from "node:path"
import { parseShadow } from "gatsby-plugin-smooth-shadow"
import { createAutoSite, IMPORTS } from "../../harness/sites/auto-site"
import { findShadowsInHtml } from "../../harness/sites/blog"
import { createTokenFile } from "../../harness/sites/changing-site"
import {
  BLUE,
  drawPictures,
  everywhere,
  PAGES,
  readShadows,
  RED,
} from "../../harness/sites/every-kind"
import { SHADES } from "../../harness/layouts/shades"
import { createQueryPage } from "../../harness/sites/site"
import { serveFolder } from "../../harness/browser/static-server"
import { withBrowser } from "../../harness/browser/with-browser"

// One site is built again and again. Each test changes something, and starts where the last one ended.

const OPTIONS = { tokens: { files: ["tokens.json"] } }
const withOptions = (more) => ({ "options.json": { ...OPTIONS, ...more } })

const createStaticPage = (preset) => `${IMPORTS}
  export default function Page() {
    return <StaticImage src="../../images/a.png" alt="" smoothShadow={{ preset: "${preset}", source: "vibrant" }} />
  }`

/** Each kind of explicit shadow has a page of its own, so that no other makes Gatsby render it again. */
const EXPLICIT_PAGES = {
  "src/pages/field.js": createQueryPage(
    '{ file(base: { eq: "a.png" }) { childImageSharp { smoothShadow(preset: "card", source: VIBRANT) { boxShadow } } } }',
  ),
  "src/pages/prop.js": createStaticPage("card"),
  "images/explicit.md": "![](a.png?shadow=card)",
  "src/pages/post.js": createQueryPage(
    '{ markdownRemark(fileAbsolutePath: { regex: "/explicit/" }) { html } }',
  ),
  "src/pages/explicit.mdx": "![](../../images/a.png?shadow=card)",
  "src/pages/list.js": createQueryPage(
    '{ allFile(filter: { extension: { eq: "png" } }, sort: { base: ASC }) { nodes { base smoothShadow(source: VIBRANT) { color } } } }',
  ),
}

const open = withBrowser()
let site, server, withoutAuto

beforeAll(async () => {
  const files = { ...PAGES, ...EXPLICIT_PAGES, ...createTokenFile(1), ...(await drawPictures(RED)) }
  site = await createAutoSite(files, OPTIONS)
  server = await serveFolder(join(site.folder, "public"))
})

afterAll(() => server.close())

const getImagePath = (name) => join(site.folder, "images", name)

async function rebuild(files) {
  site.write(files)
  await site.build()
  return [await readShadows((await open()).page, server.url), site.decodes().plugin]
}

/** The different colours and offsets that the four explicit shadows have. */
function listExplicitShadows() {
  const layers = [
    site.data("field").file.childImageSharp.smoothShadow.boxShadow,
    ...findShadowsInHtml(site.data("post").markdownRemark.html),
    ...["prop", "explicit"].flatMap((page) =>
      findShadowsInHtml(site.read(`public/${page}/index.html`)),
    ),
  ].flatMap(parseShadow)
  expect(layers).toHaveLength(4)
  return [...new Set(layers.map(({ color, y }) => `${color} ${y}`))]
}

const listFiles = () =>
  site.data("list").allFile.nodes.map(({ base, smoothShadow }) => `${base} ${smoothShadow.color}`)

// Scripts are named by their content. That of webpack's runtime varies with its minifier.
const readPublished = () =>
  ["index.html", "mdx/index.html", "page-data/index/page-data.json"].map((name) =>
    site.read(`public/${name}`).replace(/(?<=CompilationHash="|webpack-runtime-)\w+/g, ""),
  )

const readScripts = () =>
  Array.from(site.read("public/index.html").matchAll(/<script src="([^"]+)"/g), ([, path]) =>
    site.read(`public${path}`),
  ).join()

test("without auto, a page that asks for no shadow has nothing of ours", async () => {
  expect(await rebuild({})).toEqual([everywhere("none"), 1])
  withoutAuto = readPublished()
  expect(withoutAuto.join()).not.toMatch(/smooth-?shadow/i)
})

test("auto goes on, and decodes only what is new", async () => {
  expect(await rebuild(withOptions({ auto: true }))).toEqual([everywhere(`box ${SHADES.red}`), 1])
  expect([listExplicitShadows(), listFiles()]).toEqual([[`${RED} 1`], [`a.png ${RED}`]])
  expect(readScripts()).toContain("data-smooth-shadow")
})

test("with no change, only the queries of the two MDX pages run, as they do without the plugin", async () => {
  expect(await site.build()).toMatch(/run queries in workers.* 2\/2 /)
})

test("replaced pictures are decoded, and a copy of a known one is not", async () => {
  const copy = { "images/c.png": (await drawPictures(RED))["images/a.png"] }
  expect(await rebuild({ ...(await drawPictures(BLUE)), ...copy })).toEqual([
    everywhere(`box ${SHADES.blue}`),
    2,
  ])
  expect(listExplicitShadows()).toEqual([`${BLUE} 1`])
  expect(listFiles()).toEqual([`a.png ${BLUE}`, `c.png ${RED}`])
})

test("a token changes, and a picture is renamed", async () => {
  renameSync(getImagePath("c.png"), getImagePath("d.png"))
  expect(await rebuild(createTokenFile(2))).toEqual([everywhere(`box ${SHADES.blue}`), 0])
  expect(listExplicitShadows()).toEqual([`${BLUE} 2`])
  expect(listFiles()).toEqual([`a.png ${BLUE}`, `d.png ${RED}`])
})

test("options change, and a picture is removed", async () => {
  rmSync(getImagePath("d.png"))
  const options = { auto: { color: "green", adapt: false }, defaults: { scale: 3 } }
  expect(await rebuild(withOptions(options))).toEqual([everywhere("box #008000"), 0])
  expect([listExplicitShadows(), listFiles()]).toEqual([
    [`${BLUE} 6`, "#008000 6"],
    [`a.png ${BLUE}`],
  ])
  expect(readScripts() + readPublished()).not.toMatch(/data-smooth-shadow|--ss-dark"/)
})

test("auto goes off, and leaves no trace", async () => {
  await rebuild({
    ...withOptions({ auto: false }),
    ...createTokenFile(1),
    ...(await drawPictures(RED)),
  })
  expect(readPublished()).toEqual(withoutAuto)
})

test("a mistake that webpack meets stops the build, and is named", async () => {
  site.write({ "src/pages/prop.js": createStaticPage("tiny") })
  expect((await site.build({}, 1)).replace(/\s+/g, " ")).toContain(
    'StaticImage in src/pages/prop.js: preset is "tiny", but must be one of',
  )
})

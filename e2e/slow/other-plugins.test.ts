import { cpSync, readFileSync } from "node:fs"
import { join } from "node:path"
import sharp from "sharp"
import { IMPORTS, createSolidPicture, waitForAdapting } from "../../harness/sites/auto-site"
import { readShadowsAround } from "../../harness/browser/painted-shadows"
import { drawSvgDisc } from "../../harness/sites/blog"
import { createScratchFolder } from "../../harness/scratch"
import { SHADES } from "../../harness/layouts/shades"
import { IMAGE_PLUGINS, PLUGIN, Site } from "../../harness/sites/site"
import { serveFolder } from "../../harness/browser/static-server"
import { withBrowser } from "../../harness/browser/with-browser"

// One site that has `auto` beside the plugins and options that sites often have already.

const [RED, BLUE] = ["#c82828", "#2040c0"]
const [BOX, DROP] = [`picture box ${SHADES.red}`, `picture drop ${SHADES.blue}`]

const config = (assetHost) => `
const remarkPlugins = (wrapperStyle, destinationDir) => [
  { resolve: "gatsby-remark-images", options: { maxWidth: 200, linkImagesToOriginal: false, disableBgImage: true, wrapperStyle } },
  { resolve: "gatsby-remark-copy-linked-files", options: { destinationDir } },
]
module.exports = {
  pathPrefix: "/blog",
  assetPrefix: "${assetHost}",
  siteMetadata: { siteUrl: "http://localhost" },
  plugins: [
    // It is listed first, where it hashes only what has been added before its turn.
    { resolve: "gatsby-plugin-csp", options: { mergeScriptHashes: false, directives: {
      ...Object.fromEntries(["style-src", "connect-src", "img-src"].map((name) => [name, "'self' data: ${assetHost}"])),
      // Gatsby's own inline scripts and style attributes need these.
      "script-src": "'self' 'unsafe-inline' ${assetHost}",
      "style-src-attr": "'unsafe-inline'",
    } } },
    ...${JSON.stringify(IMAGE_PLUGINS)},
    { resolve: "gatsby-source-filesystem", options: { name: "pages", path: "src/pages" } },
    { resolve: "gatsby-transformer-remark", options: { plugins: remarkPlugins("border-radius: 6px; overflow: hidden", "files") } },
    { resolve: "gatsby-plugin-mdx", options: { gatsbyRemarkPlugins: remarkPlugins((image) => "order:" + image.presentationWidth, (file) => "by-name/" + file.name) } },
    { resolve: "gatsby-plugin-feed", options: { feeds: [{
      title: "Feed", output: "/rss.xml", query: "{ markdownRemark { html } }",
      serialize: ({ query }) => [{ custom_elements: [{ "content:encoded": query.markdownRemark.html }] }],
    }] } },
    { resolve: "${PLUGIN}", options: { auto: true } },
    { resolve: "gatsby-plugin-purgecss", options: { purgeCSSOptions: { safelist: [/medium-zoom/] } } },
  ],
}`

const INDEX = `${IMPORTS}
import mediumZoom from "medium-zoom/dist/pure"
import "medium-zoom/dist/style.css"
import "../site.css"
export default function Page({ data: { red, blue, disc, post } }) {
  React.useEffect(() => { mediumZoom("article img") }, [])
  const artDirected = (alt, narrow) => <section>
    <GatsbyImage alt={alt} image={withArtDirection(getImage(red), [{ media: "(max-width: 600px)", image: getImage(narrow) }])} />
  </section>
  return <main>
    <section><GatsbyImage image={getImage(red)} alt="query" /></section>
    <section className="card"><StaticImage src="../../images/red.png" alt="in a card" /></section>
    {artDirected("one colour", red)} {artDirected("two colours", blue)} {artDirected("photo or cut-out", disc)}
    <article dangerouslySetInnerHTML={{ __html: post.html }} />
  </main>
}
export const query = graphql\`{
  ${["red", "blue", "disc"].map((name) => `${name}: file(base: { eq: "${name}.png" }) { childImageSharp { gatsbyImageData } }`).join("\n")}
  post: markdownRemark { html }
}\``

const FILES = ["red.png", "disc.png", "red.gif", "disc.svg"]
const post = (folder) => FILES.map((name) => `![${name}](${folder}${name})`).join("\n\nText\n\n")
const IN_POST = { "red.png": BOX, "disc.png": DROP, "red.gif": BOX, "disc.svg": DROP }

const open = withBrowser()
let site, pages, assets

beforeAll(async () => {
  const root = createScratchFolder()
  ;[pages, assets] = [await serveFolder(root), await serveFolder(root)]
  site = await Site.create({
    "gatsby-config.js": config(assets.url),
    "images/red.png": await createSolidPicture(RED).png().toBuffer(),
    "images/blue.png": await createSolidPicture(BLUE).png().toBuffer(),
    "images/red.gif": await createSolidPicture(RED).gif().toBuffer(),
    "images/disc.svg": drawSvgDisc(BLUE),
    "images/disc.png": await sharp(Buffer.from(drawSvgDisc(BLUE)))
      .png()
      .toBuffer(),
    "images/post.md": post(""),
    "src/site.css": `section, p { margin: 40px } .unused { color: teal }
      .card { width: 200px; overflow: hidden; box-shadow: 0 2px 8px gray } .gatsby-image-wrapper { vertical-align: top }`,
    "src/pages/index.js": INDEX,
    "src/pages/mdx.mdx": post("../../images/"),
    "favicon.ico": "",
  })
  await site.build({ PREFIX_PATHS: "true" })
  cpSync(join(site.folder, "public"), join(root, "blog"), { recursive: true })
})

afterAll(() => [pages, assets].forEach((server) => server?.close()))

async function visit(path) {
  const { page, errors } = await open()
  await page.route("**/favicon.ico", (route) => route.fulfill({ body: "" }))
  await page.goto(`${pages.url}/blog${path}`, { waitUntil: "networkidle" })
  await waitForAdapting(page)
  return { page, errors, shadows: await readShadowsAround(page) }
}

test("the shadows show and adapt under a policy of hashed styles, with purged CSS, from an asset host", async () => {
  const { shadows, errors } = await visit("/")
  expect(shadows).toMatchObject({
    query: BOX,
    "in a card": `card box ${SHADES.red} and #808080`,
    ...IN_POST,
  })
  expect(errors).toEqual([])
  const html = site.read("public/index.html")
  expect(html).toMatch(/style-src [^"]*sha256-/)
  expect(html).toContain(`${assets.url}/blog/files/`)
  expect(html).not.toContain("teal")
})

test("MDX gets its shadows when destinationDir is a function", async () => {
  expect((await visit("/mdx/")).shadows).toEqual(IN_POST)
  expect(site.read("public/mdx/index.html")).toContain("/by-name/disc.svg")
})

test.each([
  ["a string", "/", "border-radius", "6px"],
  ["a function", "/mdx/", "order", "200"],
])("a wrapperStyle that is %s is kept", async (_, path, property, value) => {
  const { page } = await visit(path)
  const wrapper = page.locator(".gatsby-resp-image-wrapper").first()
  expect(await wrapper.evaluate((each, name) => each.style.getPropertyValue(name), property)).toBe(
    value,
  )
})

test("a feed has finished values, which paint nothing without the site's rules", () => {
  const feed = readFileSync(join(site.folder, "public/rss.xml"), "utf8")
  expect(feed.match(/--smooth-shadow(-filter)?:var\(--ss-\w+\);--ss-light:\d/g)).toHaveLength(
    FILES.length,
  )
  expect(feed).not.toMatch(/smooth-shadow-\w+-eyJ|[;"](box-shadow|filter):/)
})

test("an art-directed picture never has the colour of one that is not showing", async () => {
  expect((await visit("/")).shadows).toMatchObject({
    "one colour": BOX,
    "two colours": `picture box ${SHADES.neutral}`,
    "photo or cut-out": "none",
  })
})

test.each(["red.png", "red.gif"])("%s zooms, and has its shadow afterwards", async (alt) => {
  const { page, errors } = await visit("/")
  await page.getByAltText(alt).click()
  const zoomed = page.locator(".medium-zoom-image--opened").last()
  await zoomed.waitFor()
  await page.waitForTimeout(600)
  expect(await zoomed.isVisible()).toBe(true)
  await page.keyboard.press("Escape")
  await page.locator(".medium-zoom-overlay").waitFor({ state: "detached" })
  await waitForAdapting(page)
  expect(await readShadowsAround(page)).toMatchObject(IN_POST)
  expect(errors).toEqual([])
})

import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import sharp from "sharp"
import { waitForAdapting } from "../../harness/sites/auto-site"
import { readExamples, replacePluginEntry } from "../../harness/markdown"
import { createPluginFolder, PLUGIN, readDemoPicture, Site } from "../../harness/sites/site"
import { serveFolder } from "../../harness/browser/static-server"
import { withBrowser } from "../../harness/browser/with-browser"
import { waitForHydration } from "../../harness/browser/pages"
import { generateSettings, takeSnippet } from "../../harness/browser/playground"
import { RECOMMENDED_DEFAULTS } from "../../src/demo-options"

// Each snippet of the demo is pasted into the README's site, and must paint what the demo shows.

const open = withBrowser("public")

const README_CONFIG = readExamples("js", "README.md")[0].code
const IN_POST = ".post :is(.gatsby-resp-image-wrapper, p > img)"

const createPage = (jsx, more = "") => `import * as React from "react"
  import { graphql } from "gatsby"
  import { GatsbyImage, StaticImage } from "gatsby-plugin-image"
  export default function Page({ data }) { return <main style={{ padding: 250 }}>${jsx}</main> }
  ${more}`

const createQueryPage = (query) =>
  createPage(
    `{data.file.publicURL
      ? <img src={data.file.publicURL} style={data.file.smoothShadow.style} alt="" />
      : <GatsbyImage image={data.file.childImageSharp.gatsbyImageData} style={data.file.childImageSharp.smoothShadow.style} alt="" />}`,
    `export const query = graphql\`${query}\``,
  )

const createPostPage = (name) =>
  createPage(
    '<div className="post" dangerouslySetInnerHTML={{ __html: data.markdownRemark.html }} />',
    `export const query = graphql\`{ markdownRemark(fileAbsolutePath: { regex: "/${name}/" }) { html } }\``,
  )

/** What each element paints, in light and in dark mode if asked. A layer without opacity paints nothing. */
async function readPaint(page, selector, schemes = ["light"]) {
  const paints = []
  await page.addStyleTag({ content: "* { transition: none !important }" })
  for (const scheme of schemes) {
    await page.evaluate(`document.documentElement.style.colorScheme = "${scheme}"`)
    const values = await page.locator(selector).evaluateAll((all) =>
      all.map((each) => {
        const { boxShadow, filter, backgroundImage, borderTop, padding } = getComputedStyle(each)
        const shadow = boxShadow.replace(/rgba\([^)]*, 0\)[^,]*, /g, "")
        return each.matches(".card")
          ? [shadow, backgroundImage, borderTop, padding]
          : [shadow, filter]
      }),
    )
    paints.push(...values)
  }
  expect(paints.join()).toContain("px")
  return paints
}

const BOTH = ["light", "dark"]
const readCode = (page, label) =>
  page.locator(`.code:has(figcaption:has-text("${label}")) pre`).innerText()
const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check()
const slide = (page, name, value) => page.getByRole("slider", { name, exact: true }).fill(value)

let site, server, gif

beforeAll(async () => {
  gif = await sharp({ create: { width: 300, height: 200, channels: 3, background: "#c82828" } })
    .gif()
    .toBuffer()
  const copy = (folder) =>
    readdirSync(folder).map((name) => [`${folder}/${name}`, readFileSync(`${folder}/${name}`)])
  const files = Object.fromEntries([...copy("src/images"), ...copy("src/posts")])
  site = new Site(await createPluginFolder({ ...files, "src/images/own.gif": gif }))
  server = await serveFolder(join(site.folder, "public"))
})

afterAll(() => server.close())

/** Builds one page for each check, and compares it with what the demo showed. */
async function expectSameInSite(config, checks) {
  await site.start("rm -rf src/pages").done
  const pages = checks.map(({ source }, index) => [`src/pages/p${index}.js`, source])
  site.write({ "gatsby-config.js": config, ...Object.fromEntries(pages) })
  await site.build()
  const { page } = await open()
  for (const [index, { name, shown, selector = "main > *", schemes }] of checks.entries()) {
    await page.goto(`${server.url}/p${index}/`)
    await waitForAdapting(page)
    expect({ name, paint: await readPaint(page, selector, schemes) }).toEqual({
      name,
      paint: shown,
    })
  }
}

/** The README's config, with these entries in the place of the plugin's. */
const withEntries = (...entries) => replacePluginEntry(README_CONFIG, ...entries)
const DEFAULTS_AND_AUTO = JSON.stringify({
  resolve: PLUGIN,
  options: { auto: true, defaults: RECOMMENDED_DEFAULTS },
})

async function collectFromPages() {
  const checks = []
  async function collect(path, label, shownAt, toSource, selector) {
    const { page } = await open(path)
    const source = toSource(await readCode(page, label))
    const shown = await readPaint(page, shownAt, BOTH)
    checks.push({ name: `${label} on ${path}`, source, shown, selector, schemes: BOTH })
  }
  await collect("/", "Query", ".gallery li:first-child .picture", createQueryPage)
  for (const name of ["dunes.jpg", "balloon.png"]) {
    const path = `/pictures/${name.replace(".", "-")}/`
    const picture = `<StaticImage className="picture" src="../images/${name}" alt="" width={200} />`
    await collect(path, "Query", ".picture", createQueryPage)
    await collect(
      path,
      "CSS",
      ".picture",
      (css) => createPage(`<style>{${JSON.stringify(css)}}</style>${picture}`),
      ".picture",
    )
  }
  const { page } = await open("/")
  const cardRules = await readCode(page, "The card’s stylesheet")
  await collect(
    "/",
    "The card’s data",
    ".cover-card",
    (query) =>
      createPage(
        `<style>{${JSON.stringify(cardRules)}}</style><div className="cover-card" style={getCardStyle(data.file)} />`,
        `import { getCardStyle } from "gatsby-plugin-smooth-shadow/style"
          export const query = graphql\`${query}\``,
      ),
    ".cover-card",
  )
  await collect("/post/", "beside the title", ".byline .gatsby-image-wrapper", createPage)
  let remarkEntry
  await collect(
    "/post/",
    "gatsby-config",
    IN_POST,
    (entry) => ((remarkEntry = entry), createPostPage("field-notes")),
    IN_POST,
  )
  await collect("/presets/", "tinted-style.ts", ".card", (code) => {
    site.write({ "src/tinted-style.ts": code })
    return createPage(
      '<div className="card" style={getTintedStyle(data.file.smoothShadow.vibrantColor)} />',
      `import { getTintedStyle } from "../tinted-style"
        export const query = graphql\`{ file(base: { eq: "teapot.jpg" }) { smoothShadow { vibrantColor } } }\``,
    )
  })
  return { checks, remarkEntry }
}

/** Each step changes the playground's settings further. */
const STEPS = {
  "an ambient curve on a dark page": async (page) => {
    await choose(page, "smooth")
    await choose(page, "ambient")
    await choose(page, "night")
    await slide(page, "Down", "40")
    await page.click("summary")
    await slide(page, "Blur y1", "0.5")
    await page.getByLabel("Innermost layer darkest").check()
  },
  "a cut-out at an angle": async (page) => {
    for (const name of ["Balloon", "vibrant", "medium"]) await choose(page, name)
    await slide(page, "Angle", "45")
  },
  "pasted CSS": async (page) => {
    await choose(page, "Dunes")
    await page
      .getByLabel("Or paste")
      .fill("box-shadow:\n  0 1px 2px #0003, /* soft */\n  0 2rem 3rem -1rem #0008;")
  },
  "a GIF": async (page) => {
    await page.setInputFiles("[type=file]", { name: "own.gif", mimeType: "image/gif", buffer: gif })
    await page.getByAltText("own.gif").waitFor()
  },
}

test("the snippets of the pages, and the playground's queries and elements", async () => {
  const { checks, remarkEntry } = await collectFromPages()
  const { page } = await open("/playground/")
  for (const [name, step] of Object.entries(STEPS)) {
    await step(page)
    const shown = await readPaint(page, ".stage .picture")
    checks.push({ name, shown, source: createQueryPage(await takeSnippet(page, "Query")) })
    if (name !== "a GIF")
      checks.push({ name, shown, source: createPage(await takeSnippet(page, "StaticImage")) })
  }
  // A small file gets a shorter shadow if it is responsive.
  const small = await sharp(readDemoPicture("dunes.jpg")).resize(100).png().toBuffer()
  site.write({ "src/images/tiny.png": small })
  for (const [index, name] of generateSettings(8).entries()) {
    await page.goto(new URL(`?${name}`, page.url()).href, { waitUntil: "networkidle" })
    await waitForHydration(page)
    if (index % 2) {
      await page.setInputFiles("[type=file]", join(site.folder, "src/images/tiny.png"))
      await page.getByAltText("tiny.png").waitFor()
    }
    const shown = await readPaint(page, ".stage .picture", BOTH)
    checks.push(
      { name, shown, schemes: BOTH, source: createQueryPage(await takeSnippet(page, "Query")) },
      { name, shown, schemes: BOTH, source: createPage(await takeSnippet(page, "StaticImage")) },
    )
  }
  await expectSameInSite(withEntries(remarkEntry, DEFAULTS_AND_AUTO), checks)
})

test("the playground's entries for the config, on a picture that is small enough to be shortened", async () => {
  site.write({
    "src/small.md": "![](images/small.png)",
    "src/images/small.png": await sharp(readDemoPicture("teapot.jpg")).resize(160).png().toBuffer(),
  })
  const { page } = await open("/playground/")
  await page.setInputFiles("[type=file]", join(site.folder, "src/images/small.png"))
  await page.getByAltText("small.png").waitFor()
  await page.getByLabel("Outline").check()
  await page.getByLabel("Responsive").uncheck()
  for (const name of ["smooth", "vibrant"]) await choose(page, name)
  await slide(page, "Angle", "20")
  const shown = await readPaint(page, ".stage .picture")
  const [markdown, auto, defaults] = [
    await takeSnippet(page, "Markdown"),
    await takeSnippet(page, "Auto"),
    await takeSnippet(page, "Plugin options"),
  ]
  const bareQuery = (await takeSnippet(page, "Query")).replace(
    /smoothShadow\([^]*\) \{/,
    "smoothShadow {",
  )

  await expectSameInSite(withEntries(markdown, auto), [
    { name: "Markdown", shown, source: createPostPage("small"), selector: IN_POST },
    { name: "Auto", shown, source: createPage('<StaticImage src="../images/small.png" alt="" />') },
  ])
  await expectSameInSite(withEntries(defaults), [
    { name: "Plugin options", shown, source: createQueryPage(bareQuery) },
  ])
})

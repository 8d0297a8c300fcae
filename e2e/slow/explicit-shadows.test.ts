import { once } from "node:events"
import { readdirSync } from "node:fs"
import { createServer } from "node:http"
import { join } from "node:path"
import { smoothShadow } from "gatsby-plugin-smooth-shadow"
import { analyzeImage } from "gatsby-plugin-smooth-shadow/image"
import sharp from "sharp"
import { createBlog, findShadowsInHtml, drawSvgDisc } from "../../harness/sites/blog"
import { getComputedValues } from "../../harness/browser/pages"
import { readFixture, createQueryPage } from "../../harness/sites/site"
import { serveFolder } from "../../harness/browser/static-server"
import { withBrowser } from "../../harness/browser/with-browser"

const DEFAULTS = { source: "vibrant" }
const POST_SHAPE = { layers: 4, y: 8, blur: 14, opacity: 0.2 }
const ENTRY = { angle: 30 }
const PRESET = '"><b>card'

const PICTURES = {
  "photo.png": readFixture("navy-and-orange.png"),
  "red.jpg": readFixture("progressive.jpg"),
  "logo.png": readFixture("logo-hidden-white.png"),
  "screenshot.png": readFixture("../blog/screenshot.png"),
  "window.png": readFixture("../blog/window.png"),
  "diagram.png": readFixture("../blog/diagram.png"),
  "flowchart.png": readFixture("../blog/flowchart.png"),
  "plot.png": readFixture("../blog/plot.png"),
  "wordmark.png": readFixture("../blog/wordmark.png"),
  "disc.svg": Buffer.from(drawSvgDisc("teal")),
  "em.svg": Buffer.from(drawSvgDisc("teal").replace('width="80"', 'width="1em"')),
  "html.svg": Buffer.from(
    drawSvgDisc("teal").replace(
      /<circle.*?>/,
      '<foreignObject width="80" height="80"><p xmlns="http://www.w3.org/1999/xhtml">A</p></foreignObject>',
    ),
  ),
}

const COMMON = `![plain](photo.png)

![captioned](red.jpg "A caption")

[![linked](photo.png?shadow=medium)](/elsewhere)

![left alone](red.jpg?shadow=none) ![also alone](move.gif?shadow=none)

![referenced][logo] ![gif](move.gif) ![referenced svg][disc]

![<b>"alt"</b>](<Été 1 (2).png>) ![percent](a%20b.png?shadow=${encodeURIComponent(PRESET)})

![white](screenshot.png) ![has one](window.png) ![lines](diagram.png) ![asked](diagram.png?shadow=low)

![elsewhere](http://127.0.0.1:9/a.png?shadow=low) \`![code](photo.png?shadow=low)\`

[logo]: logo.png
[disc]: disc.svg?shadow=low
`

const RAW = `
<p><img src="red.jpg?shadow=none"><img alt="a > b" src='photo.png?shadow=high'>
<IMG src="disc.svg" style="margin: 0"/></p>

## A heading ![in a heading](red.jpg)
`

const LABELLED = ["flowchart", "plot", "wordmark", "black"]

const ICONS = [
  'src="disc.svg" width="16"',
  'src="disc.svg" style="width:16px"',
  'src="disc.svg" width="80" style="width: 12pt !important"',
  'src="disc.svg" style="height:1em"',
  'src="disc.svg" style="max-height:1rem"',
  'src="em.svg"',
]

const UNSERVED = ["two%20words.png", "move.gif#gh-light-mode-only", "move.gif?v=2"]

const LEFT_ALONE = [
  ...LABELLED.map((name) => `![${name}](${name}.png)`),
  ...[...UNSERVED, "html.svg", "late.gif"].map((url) => `![${url}](${url})`),
].join("\n\n")

const SHAPED = `import * as React from "react"
import { StaticImage } from "gatsby-plugin-image"
const soft = { preset: "high" } as const
const box = { width: 200, height: 200, margin: 60 }
export default function Page() {
  return <main>
    <StaticImage src="../../images/red.jpg" alt="" style={box} smoothShadow={soft} imgStyle={{ borderRadius: "50%" }} />
    <StaticImage src="../../images/red.jpg" alt="" style={{ ...box, height: 500 }} smoothShadow={soft} objectFit="contain" />
  </main>
}`

const STATIC = (remote) => `import * as React from "react"
import { StaticImage as Picture } from "gatsby-plugin-image"
const shared = { smoothShadow: { preset: "low" }, style: { margin: 3 } }
export default function Page({ path }) {
  return <main>
    <Picture src="../../images/photo.png" alt="" width={40} smoothShadow style={{ borderRadius: path ? 8 : 0 }} />
    <Picture src="../../images/logo.png" alt="" width={40} smoothShadow={{ preset: "medium" }} placeholder="none" />
    <Picture src="../only here é.jpg" alt="" width={40} {...shared} />
    <Picture src="${remote}" alt="" width={40} height={20} transformOptions={{ grayscale: true }} smoothShadow />
    <Picture src="../../images/red.jpg" alt="" width={40} smoothShadow style={{ boxShadow: "0 0 1px red" }} />
    <Picture src="../../images/red.jpg" alt="" width={40} smoothShadow={false} />
    <Picture src="../../images/red.jpg" alt="" width={40} />
  </main>
}`

const FEED = `{ resolve: "gatsby-plugin-feed", options: { feeds: [{
  title: "Feed", output: "/rss.xml", query: "{ allMarkdownRemark(filter: { headings: { elemMatch: { depth: { eq: 2 } } } }) { nodes { html } } }",
  serialize: ({ query }) => query.allMarkdownRemark.nodes.map(({ html }) => ({ custom_elements: [{ "content:encoded": html }] })),
}] } }`

const open = withBrowser()
let site, output, server

async function shadow(name, options) {
  const { style } = smoothShadow(await analyzeImage(PICTURES[name], options), {
    ...DEFAULTS,
    ...options,
  })
  return style.filter === "none" ? style.boxShadow : style.filter
}

async function getPostShadow(name, shape = POST_SHAPE) {
  const { width } = await sharp(PICTURES[name]).metadata()
  const isProcessed = /png|jpg/.test(name)
  return shadow(name, {
    ...ENTRY,
    ...shape,
    outline: true,
    width: isProcessed ? Math.min(width, 200) : width,
  })
}

const inPost = (...pictures) => Promise.all(pictures.map((picture) => getPostShadow(...picture)))

const inCommon = () =>
  inPost(
    ["photo.png"],
    ["red.jpg"],
    ["photo.png", { preset: "medium" }],
    ["logo.png"],
    ["move.gif"],
    ["disc.svg", { preset: "low" }],
    ["photo.png"],
    ["photo.png", { y: 3 }],
    ["screenshot.png"],
    ["diagram.png", { preset: "low" }],
  )

beforeAll(async () => {
  PICTURES["move.gif"] = await sharp(readFixture("animated.webp"), { animated: true })
    .gif()
    .toBuffer()
  PICTURES["black.png"] = await sharp(Buffer.from(drawSvgDisc("black")))
    .png()
    .toBuffer()
  const frames = Buffer.alloc(2 * 40 * 40 * 4).fill(200, 40 * 40 * 4)
  const raw = { width: 40, height: 80, channels: 4, pageHeight: 40 }
  PICTURES["late.gif"] = await sharp(frames, { raw }).gif().toBuffer()
  const host = createServer((_, response) => response.end(PICTURES["red.jpg"])).listen(
    0,
    "127.0.0.1",
  )
  await once(host, "listening")
  const pictures = {
    ...PICTURES,
    "Été 1 (2).png": PICTURES["photo.png"],
    "a%20b.png": PICTURES["photo.png"],
    "two words.png": PICTURES["photo.png"],
  }
  site = await createBlog(
    {
      ...Object.fromEntries(
        ["images", "src/pages"].flatMap((folder) =>
          Object.entries(pictures).map(([name, bytes]) => [`${folder}/${name}`, bytes]),
        ),
      ),
      "images/post.md": COMMON + RAW,
      "images/left-alone.md": LEFT_ALONE,
      "images/icons.md": ICONS.map((attributes) => `An <img ${attributes}> icon`).join("\n\n"),
      "src/pages/shaped.tsx": SHAPED,
      "images/notes.pdf": "%PDF-",
      "images/broken.gif": "GIF89a",
      "src/only here é.jpg": PICTURES["red.jpg"],
      "src/pages/mdx.mdx": COMMON.replace('<b>"alt"</b>', '"alt"'),
      "src/pages/static.js": STATIC(`http://127.0.0.1:${host.address().port}/remote.jpg`),
      "src/pages/index.js": createQueryPage(`{
        markdownRemark(fileAbsolutePath: { regex: "/post.md$/" }) { html htmlAst excerptAst(pruneLength: 9999) headings { value } tableOfContents
          plain: excerpt rich: excerpt(format: HTML, pruneLength: 9999) }
        mdx { excerpt }
        allFile(filter: { sourceInstanceName: { eq: "images" } }) { nodes {
          base smoothShadow { color style { boxShadow filter } } childImageSharp { smoothShadow { color style { boxShadow filter } } }
        } }
      }`),
      "static/favicon.ico": "",
    },
    { defaults: DEFAULTS, presets: { [PRESET]: { y: 3 } } },
    ENTRY,
    FEED,
  )
  output = await site.build().finally(() => host.close())
  server = await serveFolder(join(site.folder, "public"))
})

afterAll(() => server?.close())

describe("Markdown and MDX", () => {
  test("each local picture has its shadow in html, htmlAst, excerpts and the feed", async () => {
    const expected = [
      ...(await inCommon()),
      ...(await inPost(["photo.png", { preset: "high" }], ["disc.svg"])),
    ]
    const { html, htmlAst, rich, excerptAst } = site.data().markdownRemark
    const asHtml = (tree) => JSON.stringify(tree).replaceAll('"style":"', 'style="')
    const feed = site.read("public/rss.xml").replaceAll("&quot;", '"')
    for (const text of [html, rich, asHtml(htmlAst), asHtml(excerptAst), feed]) {
      expect(findShadowsInHtml(text)).toEqual(expected)
    }
  })

  test("a white screenshot gets a hairline, and nothing is left of the shadows that were not wanted", () => {
    const { html } = site.data().markdownRemark
    expect(findShadowsInHtml(html).filter((css) => css.startsWith("0 0 0 1px "))).toHaveLength(1)
    expect(html).not.toMatch(/(box-shadow|filter):[;"]/)
  })

  test("MDX gives the same shadows", async () => {
    expect(findShadowsInHtml(site.read("public/mdx/index.html"))).toEqual(await inCommon())
  })

  test("no marker is published, and remote pictures and code blocks are unchanged", () => {
    const files = readdirSync(join(site.folder, "public"), { recursive: true }).filter((name) =>
      /\.(html|json|js|xml)$/.test(name),
    )
    expect(
      files.filter((name) => /smooth-shadow-(box|drop)|<b>card/.test(site.read(`public/${name}`))),
    ).toEqual([])
    const { html } = site.data().markdownRemark
    expect(html.match(/[\w/:.]+\?shadow=\w+/g)).toEqual([
      "http://127.0.0.1:9/a.png?shadow=low",
      "photo.png?shadow=low",
    ])
    expect(html).toMatch(/src="\/\w{32}\/move.gif" alt="also alone">/)
    expect(html).toMatch(/;margin: 0" \/><\/p>|;margin: 0"><\/p>/)
  })

  test.each(["post", "mdx"])(
    "in /%s, a loaded cut-out has no rectangle behind it",
    async (name) => {
      const { page } = await open()
      await page.route("http://127.0.0.1:9/*", (route) => route.abort())
      await page.goto(`${server.url}/${name}/`)
      const logo = page.getByAltText("referenced", { exact: true })
      await logo.scrollIntoViewIfNeeded()
      await page.waitForFunction((image) => image.style.boxShadow, await logo.elementHandle())
      expect(await getComputedValues(page, 'img[alt="referenced"]')).toEqual(["none"])
      await page.getByAltText("plain").scrollIntoViewIfNeeded()
      await page.waitForFunction(() =>
        getComputedStyle(document.querySelector('[alt="plain"]')).boxShadow.includes("inset"),
      )
      const broken = await page.locator("img").evaluateAll(async (all) => {
        const results = await Promise.allSettled(
          all.map((image) => Object.assign(image, { loading: "eager" }).decode()),
        )
        return all.filter((_, i) => results[i].status === "rejected").map((image) => image.alt)
      })
      expect(broken).toEqual(["elsewhere"])
    },
  )
})

describe("pictures that a shadow could spoil", () => {
  const shadowsOn = (name) => findShadowsInHtml(site.read(`public/${name}/index.html`))

  test("labels, a black mark, a blank and what is not served get no shadow", async () => {
    expect(shadowsOn("left-alone")).toEqual([])
    for (const url of UNSERVED)
      expect((await fetch(`${server.url}/left-alone/${url}`)).status).toBe(404)
    expect(site.read("public/left-alone/index.html").match(/(?<=<img src=")[^/"]+/g)).toEqual(
      UNSERVED,
    )
  })

  test.each(LABELLED)("on a dark page, the dark ink of %s.png lies on white", async (name) => {
    const { page } = await open()
    await page.goto(`${server.url}/left-alone/`)
    await page.addStyleTag({ content: "body { background: #111 }" })
    const image = page.getByAltText(name, { exact: true })
    await image.scrollIntoViewIfNeeded()
    await page.waitForFunction((img) => img.style.boxShadow, await image.elementHandle())
    const levels = await sharp(await image.screenshot({ animations: "disabled" }))
      .greyscale()
      .raw()
      .toBuffer()
    const share = (isIn) => levels.filter(isIn).length / levels.length
    expect(share((level) => level > 245)).toBeGreaterThan(0.4)
    expect(share((level) => level < 150)).toBeGreaterThan(0.002)
  })

  test("an inline picture has the shadow of its size, however that is given", async () => {
    const small = await shadow("disc.svg", { ...ENTRY, ...POST_SHAPE, width: 16 })
    expect(small).not.toBe(await getPostShadow("disc.svg"))
    expect(shadowsOn("icons")).toEqual(ICONS.map(() => small))
  })
})

describe("StaticImage", () => {
  test("the shadow follows round corners and a contained picture", async () => {
    const { page } = await open()
    await page.setViewportSize({ width: 900, height: 1000 })
    await page.goto(`${server.url}/shaped/`, { waitUntil: "networkidle" })
    const { data, info } = await sharp(await page.screenshot({ animations: "disabled" }))
      .greyscale()
      .raw()
      .toBuffer({ resolveWithObject: true })
    const shade = (x, y) => 255 - data[Math.round(y) * info.width + Math.round(x)]
    const wrappers = await page.locator(".gatsby-image-wrapper").all()
    const [round, tall] = await Promise.all(wrappers.map((each) => each.boundingBox()))
    // Under the circle's flank, which is inside its box.
    expect(shade(round.x + 40, round.y + 190)).toBeGreaterThan(10)
    const { width, height } = await sharp(PICTURES["red.jpg"]).metadata()
    expect(shade(tall.x + 100, tall.y + 254 + (100 * height) / width)).toBeGreaterThan(10)
    expect(shade(tall.x + 100, tall.y + 504)).toBeLessThan(2)
  })

  test("the shadow joins the element's own style, and the prop stays out of the DOM", async () => {
    const html = site.read("public/static/index.html")
    expect(findShadowsInHtml(html)).toEqual([
      await shadow("photo.png", { width: 40 }),
      await shadow("logo.png", { preset: "medium", width: 40 }),
      await shadow("red.jpg", { preset: "low", width: 40 }),
      await shadow("red.jpg", { width: 40, height: 20, transformOptions: { grayscale: true } }),
      "0 0 1px red",
    ])
    expect(html).toMatch(/border-radius:8px[^]*margin:3px/)

    const { page, errors } = await open()
    await page.goto(`${server.url}/static/`, { waitUntil: "networkidle" })
    expect(
      (await getComputedValues(page, ".gatsby-image-wrapper")).map((css) => css !== "none"),
    ).toEqual([true, false, true, true, true, false, false])
    expect(html + (await page.content())).not.toMatch(/smoothshadow/i)
    expect(errors).toEqual([])
  })

  test("the bundle holds the styles, and none of the library", () => {
    const scripts = readdirSync(join(site.folder, "public")).filter((name) => name.endsWith(".js"))
    const code = scripts.map((name) => site.read(`public/${name}`)).join("")
    const styles = code.match(/\{"?boxShadow"?:"[^}]+\}/g)
    expect(styles.length).toBeGreaterThanOrEqual(5)
    expect(Math.max(...styles.map((style) => style.length))).toBeLessThan(500)
    expect(code).not.toMatch(/oklch|elevation-3/)
  })
})

describe("File", () => {
  const files = () => Object.fromEntries(site.data().allFile.nodes.map((node) => [node.base, node]))

  test("an image has the shadow of its ImageSharp, or its own, and the rest have null", async () => {
    for (const name of ["photo.png", "red.jpg", "logo.png"]) {
      expect(files()[name].smoothShadow).toEqual(files()[name].childImageSharp.smoothShadow)
    }
    expect(files()["move.gif"].smoothShadow.style.boxShadow).toBe(await shadow("move.gif"))
    expect(files()["disc.svg"].smoothShadow.style.filter).toBe(await shadow("disc.svg"))
    expect([files()["post.md"].smoothShadow, files()["notes.pdf"].smoothShadow]).toEqual([
      null,
      null,
    ])
  })

  test("a broken file gets a neutral shadow, and a warning", () => {
    expect(files()["broken.gif"].smoothShadow.color).toBe("#666666")
    expect(output.match(/^warn.*smooth-shadow.*cannot read \S+broken\.gif/gm)).toHaveLength(1)
  })

  test("the only other warnings are for the preset on a picture from another host", () => {
    const others = output
      .match(/^warn.*smooth-shadow.*/gm)
      .filter((line) => !/broken\.gif/.test(line))
    const posts = others.map(
      (line) => /shadow=low on http:\S+a\.png in \S+\/(\S+) does nothing/.exec(line)?.[1],
    )
    expect([...new Set(posts)].sort()).toEqual(["mdx.mdx", "post.md"])
  })
})

test("a picture is analysed once, however many kinds and sizes show it", () => {
  expect(site.decodes().plugin).toBe(Object.keys(PICTURES).length)
})

import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import sharp from "sharp"
import {
  createAutoSite,
  IMPORTS,
  createSolidPicture,
  waitForAdapting,
} from "../harness/sites/auto-site"
import { readPaintedShadows, readShadowsAround } from "../harness/browser/painted-shadows"
import { drawSvgDisc } from "../harness/sites/blog"
import { servePicture, startHost } from "../harness/cms/image-host"
import { getComputedValues } from "../harness/browser/pages"
import { eventually } from "../harness/process"
import { GLOWS, SHADES } from "../harness/layouts/shades"
import { readFixture, PLUGIN } from "../harness/sites/site"
import { serveFolder } from "../harness/browser/static-server"
import { withBrowser } from "../harness/browser/with-browser"

const [RED, BLUE, GREEN] = ["#c82828", "#2040c0", "#008000"]
const [BOX, DROP] = [`box ${SHADES.red}`, `drop ${SHADES.blue}`]

// The pictures stand apart, so that none is a tile.
const CSS = `main .gatsby-image-wrapper, main .gatsby-resp-image-wrapper, main p > img { margin: 20px }
  .themed .gatsby-image-wrapper.gatsby-image-wrapper { box-shadow: 0 1px 2px gray }
  @layer utilities { .grey { filter: grayscale(1) } }
  .card:hover > * { box-shadow: var(--smooth-shadow) }
  .teaser { width: 240px; margin: 40px; overflow: hidden; box-shadow: 0 2px 8px gray }
  .round img, img.rounded-xl { border-radius: 24px }
  .night { background: #111; padding: 40px }`

const INDEX = `${IMPORTS}
import { Themed } from "gatsby-theme-a"
import "../site.css"
const url = ({ baseUrl }) => baseUrl
export default function Page({ data: { red, disc, chart, asset, far, post } }) {
  const photo = (alt, props) => <GatsbyImage image={getImage(red)} alt={alt} {...props} />
  const cutout = (alt, props) => <GatsbyImage image={getImage(disc)} alt={alt} {...props} />
  return <>
    {photo("outside only")}
    <main>
      <Link to="/mdx/">Next</Link> <Link to="/placed/">Placed</Link> <output>{getSrc(red)}</output>
      {photo("photo")} {cutout("cut-out")}
      <GatsbyImage image={getImage(chart)} alt="labelled" />
      <GatsbyImage image={asset.gatsbyImageData} alt="CMS" /> <GatsbyImage image={getImage(far)} alt="RemoteFile" />
      <GatsbyImage image={getImageData({ baseUrl: getSrc(red), sourceWidth: 20, sourceHeight: 20, urlBuilder: url, formats: ["png"] })} alt="by hand" />
      <StaticImage src="../../images/red.png" alt="static" />
      <StaticImage src="../../images/disc.png" alt="static cut-out" />
      <StaticImage src="../../images/chart.png" alt="static labelled" />
      <Themed /> <Slice alias="aside" />
      <div className="themed">{photo("themed")} {cutout("themed cut-out")} <GatsbyImage image={getImage(chart)} alt="themed labelled" /></div>
      {photo("inline", { style: { boxShadow: "0 1px 1px green" } })}
      {cutout("filtered", { className: "grey" })} {photo("filtered photo", { className: "grey" })}
      {photo("round", { imgStyle: { borderRadius: "50%" } })} {photo("contained", { objectFit: "contain" })}
      {photo("opted out", { smoothShadow: false })}
      <StaticImage src="../../images/red.png" alt="static opted out" smoothShadow={false} />
      {cutout("field", { style: { boxShadow: disc.childImageSharp.smoothShadow.boxShadow } })}
      {photo("itself excepted", { className: "hero" })} {photo("img excepted", { imgClassName: "hero" })}
      <div className="card">{photo("in a card")}</div>
      <div className="hero">
        {photo("field in except", { style: disc.childImageSharp.smoothShadow.style })}
        <StaticImage src="../../images/red.png" alt="static in except" />
        <StaticImage src="../../images/red.png" alt="prop in except" smoothShadow={{ color: "green" }} />
      </div>
      <article dangerouslySetInnerHTML={{ __html: post.html }} />
    </main>
  </>
}
export const query = graphql\`{
  red: file(base: { eq: "red.png" }) { childImageSharp { gatsbyImageData } }
  disc: file(base: { eq: "disc.png" }) { childImageSharp { gatsbyImageData smoothShadow(color: "green") { boxShadow style { boxShadow filter } } } }
  chart: file(base: { eq: "chart.png" }) { childImageSharp { gatsbyImageData(width: 100) } }
  jpeg: file(base: { eq: "red.jpg" }) { childImageSharp { gatsbyImageData } }
  asset(id: { eq: "found" }) { gatsbyImageData }
  far { gatsbyImage(width: 100, formats: [AUTO]) smoothShadow(responsive: true) { boxShadow reach { bottom } } }
  lost: asset(id: { eq: "lost" }) { gatsbyImageData }
  post: markdownRemark(fileAbsolutePath: { regex: "/post.md/" }) { html }
}\``

const PLACED = `${IMPORTS}
import "../site.css"
import * as styles from "../styles"
export default function Page({ data: { red, post } }) {
  const [clicks, setClicks] = React.useState(0)
  const photo = (alt, props) => <GatsbyImage image={getImage(red)} alt={alt} {...props} />
  return <main>
    <button onClick={() => setClicks(clicks + 1)}>More</button>
    <div className="teaser" style={{ opacity: clicks ? 0.9 : 1 }}>{photo("cover")}<h2>Title</h2></div>
    <div className="teaser"><StaticImage src="../../images/red.png" alt="static cover" /></div>
    <div className="teaser">{photo("explicit", { style: { boxShadow: "0 1px 1px green" } })}</div>
    <div className="teaser">{photo("contained cover", { objectFit: "contain" })}<h2>Title</h2></div>
    <div className="teaser"><StaticImage src="../../images/red.png" alt="contained static cover" objectFit="contain" /><h2>Title</h2></div>
    <div>{photo("hidden from screen readers", { "aria-hidden": true })}</div>
    <div className="round">{photo("rounded by a rule")}</div>
    <div><StaticImage src="../../images/red.png" alt="imported corners" imgStyle={styles.round} /></div>
    <div><StaticImage src="../../images/red.png" alt="imported clip" imgStyle={styles.clipped} /></div>
    <div>{photo("rounded by a class", { imgClassName: "rounded-xl" })} {photo("not rounded", { imgClassName: "rounded-none" })}</div>
    {clicks > 0 && <div className="teaser">{photo("added later")}</div>}
    <article className="night" dangerouslySetInnerHTML={{ __html: post.html }} />
  </main>
}
export const query = graphql\`{
  red: file(base: { eq: "red.png" }) { childImageSharp { gatsbyImageData } }
  post: markdownRemark(fileAbsolutePath: { regex: "/post.md/" }) { html }
}\``

const PLAIN = `${IMPORTS}
import OldImage from "gatsby-image"
import imported from "../../images/red.jpg"
export default function Page({ data: { red, post } }) {
  const fixed = { src: red.publicURL, srcSet: red.publicURL + " 1x", width: 200, height: 150 }
  return <main style={{ display: "grid", gap: 60, justifyItems: "start", padding: 60 }}>
    <img src={imported} alt="imported" /> <OldImage fixed={fixed} alt="gatsby-image" loading="eager" backgroundColor="blue" />
    <GatsbyImage image={getImage(red)} alt="opted out" smoothShadow={false} />
    <article dangerouslySetInnerHTML={{ __html: post.html }} />
  </main>
}
export const query = graphql\`{
  red: file(base: { eq: "red.png" }) { publicURL childImageSharp { gatsbyImageData } }
  post: markdownRemark(fileAbsolutePath: { regex: "/static.md/" }) { html }
}\``

const FROM_STATIC = [
  "![from static](/own.png)",
  "![none from static](/own.png?shadow=none)",
  "![preset from static](/own.png?shadow=low)",
]

const AST = `${IMPORTS}
import * as runtime from "react/jsx-runtime"
import Rehype6 from "rehype-react-6"
import Rehype7 from "rehype-react"
import Rehype8 from "rehype-react-8"
const compile = (Rehype, options) => (tree) => {
  const processor = {}
  Rehype.call(processor, options)
  return (processor.Compiler ?? processor.compiler)(tree, {})
}
const { createElement } = React
const COMPILERS = { 6: compile(Rehype6, { createElement }), 7: compile(Rehype7, { createElement }), 8: compile(Rehype8, runtime) }
export default function Page({ data }) {
  return <main>{Object.entries(COMPILERS).map(([version, render]) => <article key={version} className={"v" + version}>{render(data.post.htmlAst)}</article>)}</main>
}
export const query = graphql\`{ post: markdownRemark(fileAbsolutePath: { regex: "/ast.md/" }) { htmlAst } }\``

const POST = `![post](red.png) ![post cut-out](disc.png) ![post labelled](chart.png) ![gif](red.gif) ![svg](disc.svg)

![post opted out](red.png?shadow=none) ![misspelt](red.png?shadow=hihg) ![unreadable](bad.gif)

<div class="hero">

![post in except](red.png) ![cut-out in except](disc.png) ![preset in except](red.png?shadow=low)

</div>`

const THEME = {
  "package.json": {
    name: "gatsby-theme-a",
    version: "1.0.0",
    main: "index.js",
    peerDependencies: { gatsby: "5" },
  },
  "gatsby-config.js": `module.exports = { plugins: [{ resolve: "${PLUGIN}", options: { auto: { only: "main", except: "p" } } }] }`,
  "index.js": `export * from "./src/themed"`,
  "src/themed.js": `${IMPORTS}
    export function Themed() {
      const { file } = useStaticQuery(graphql\`{ file(base: { eq: "red.png" }) { childImageSharp { gatsbyImageData(width: 90) } } }\`)
      return <><GatsbyImage image={getImage(file)} alt="theme's query" /><StaticImage src="./own.png" alt="theme's static" /></>
    }`,
}

const SLICE = `${IMPORTS}
  export default function Aside({ data }) { return <GatsbyImage image={getImage(data.file)} alt="slice" /> }
  export const query = graphql\`{ file(base: { eq: "red.png" }) { childImageSharp { gatsbyImageData(width: 80) } } }\``

const GATSBY_NODE = `exports.createPages = ({ actions }) => actions.createSlice({ id: "aside", component: require.resolve("./src/aside.js") })
  exports.createSchemaCustomization = ({ actions }) => actions.createTypes("type Far implements Node & RemoteFile { id: ID! }")
  exports.sourceNodes = ({ actions }) => {
    for (const id of ["found", "lost"]) actions.createNode({ id, internal: { type: "Asset", contentDigest: id } })
    const file = { url: process.env.ORIGIN + "/found", filename: "far.png", mimeType: "image/png", width: 200, height: 150 }
    actions.createNode({ id: "far", ...file, internal: { type: "Far", contentDigest: "1" } })
  }
  exports.createResolvers = ({ createResolvers }) => createResolvers({ Asset: { gatsbyImageData: { type: "JSON", resolve: ({ id }) =>
    ({ layout: "constrained", width: 200, height: 150, images: { sources: [], fallback: { src: process.env.ORIGIN + "/" + id } } }) } } })`

const INDEX_SHADOWS = {
  ...Object.fromEntries(
    [
      "photo",
      "CMS",
      "RemoteFile",
      "static",
      "theme's query",
      "theme's static",
      "slice",
      "round",
      "post",
      "gif",
    ].map((alt) => [alt, BOX]),
  ),
  ...Object.fromEntries(
    ["cut-out", "static cut-out", "post cut-out", "svg"].map((alt) => [alt, DROP]),
  ),
}

const open = withBrowser()
let host, site, server, output, shadows, page, errors

/** The script decides only what is near the screen. */
const viewport = { width: 1280, height: 3000 }

const visit = (path, options) =>
  open("/", { ignoreHTTPSErrors: true, viewport, ...options }).then(async (opened) => {
    await opened.page.goto(server.url + path, { waitUntil: "networkidle" })
    return opened
  })

beforeAll(async () => {
  const red = await createSolidPicture(RED).png().toBuffer()
  host = await startHost()
  host.routes["/found"] = servePicture(red)
  const inTheme = Object.entries({ ...THEME, "src/own.png": red }).map(([name, text]) => [
    `node_modules/gatsby-theme-a/${name}`,
    text,
  ])
  site = await createAutoSite(
    {
      ...Object.fromEntries(inTheme),
      "package.json": { dependencies: { gatsby: "5", "gatsby-theme-a": "1" } },
      "gatsby-node.js": GATSBY_NODE,
      "images/red.png": red,
      "images/red.jpg": await createSolidPicture(RED).jpeg().toBuffer(),
      "images/red.gif": await createSolidPicture(RED).gif().toBuffer(),
      "images/bad.gif": readFixture("broken/web-page.jpg"),
      "images/disc.svg": drawSvgDisc(BLUE),
      "images/disc.png": await sharp(Buffer.from(drawSvgDisc(BLUE)))
        .png()
        .toBuffer(),
      "images/chart.png": readFileSync("e2e/fixtures/blog/flowchart.png"),
      "images/post.md": POST,
      "src/site.css": CSS,
      "src/aside.js": SLICE,
      "src/pages/index.js": INDEX,
      "src/pages/plain.js": PLAIN,
      "src/pages/ast.js": AST,
      "static/own.png": red,
      "images/static.md": FROM_STATIC.join("\n\n"),
      "images/ast.md": "![processed](red.png)\n\nText\n\n![bare](red.gif)",
      "src/pages/placed.js": PLACED,
      "src/styles.js":
        'export const round = { borderRadius: 9 }, clipped = { clipPath: "circle()" }',
      "src/pages/mdx.mdx": `<main>\n\n${["red.png", "red.gif", "disc.svg", "chart.png"].map((name) => `![${name}](../../images/${name})`).join("\n\nText\n\n")}\n\n</main>`,
    },
    { auto: { except: ".card, .hero" } },
    ["gatsby-theme-a"],
  )
  output = await site.build({ ...host.env, ORIGIN: `https://${host.address}` })
  server = await serveFolder(join(site.folder, "public"))
  ;({ page, errors } = await visit("/"))
  await waitForAdapting(page)
  shadows = await readPaintedShadows(page)
})

afterAll(() => [host, server].forEach((each) => each?.close()))

const getShadows = (...alts) => alts.map((alt) => shadows[alt])

test("every kind of picture has its shadow after hydration, with no error", () => {
  expect(shadows).toMatchObject(INDEX_SHADOWS)
  expect(errors).toEqual([])
})

test("labelled, contained and hand-made pictures are left alone", () => {
  const alts = ["labelled", "static labelled", "post labelled", "contained", "by hand"]
  expect(getShadows(...alts)).toEqual(alts.map(() => "none"))
})

test("a theme's only and the site's except both apply to every kind of picture", () => {
  const alts = [
    "outside only",
    "itself excepted",
    "img excepted",
    "in a card",
    "static in except",
    "post in except",
    "cut-out in except",
  ]
  expect(getShadows(...alts)).toEqual(alts.map(() => "none"))
})

test("a theme's box-shadow stays, and ours is added", () => {
  expect(getShadows("themed", "themed cut-out", "themed labelled")).toEqual([
    `${BOX} and #808080`,
    `box #808080, ${DROP}`,
    "box #808080",
  ])
})

test("an inline style wins, and a picture that the site recolours is left alone", () => {
  expect(getShadows("inline", "filtered", "filtered photo")).toEqual([
    `box ${GREEN}`,
    "grayscale(1)",
    "grayscale(1)",
  ])
})

test("an explicit shadow replaces that of auto, even inside except", () => {
  expect(getShadows("field", "field in except", "prop in except", "preset in except")).toEqual([
    `box ${GREEN}`,
    `drop ${GREEN}`,
    `box ${GREEN}`,
    `box ${RED}`,
  ])
})

test("a picture can opt out", () => {
  expect(getShadows("opted out", "static opted out", "post opted out")).toEqual([
    "none",
    "none",
    "none",
  ])
  expect(site.read("public/index.html")).not.toMatch(/ smoothshadow=/i)
})

test("a picture that cannot be read or reached gets a warning and no shadow", () => {
  expect(getShadows("unreadable", "misspelt")).toEqual(["none", "none"])
  expect(Object.keys(site.data().lost.gatsbyImageData)).not.toContain("smoothShadow")
  expect(output).toMatch(/^warn.*cannot read \S+\/lost: the server answered 404/m)
  expect(output).toMatch(/^warn.*red\.png\?shadow=hihg in \S+ gets no shadow/m)
})

test("a backdrop is cleared only where a cut-out casts its shadow", async () => {
  const backdrops = []
  for (const alt of ["post cut-out", "cut-out in except", "post labelled"]) {
    await page.getByAltText(alt, { exact: true }).scrollIntoViewIfNeeded()
    await page.locator(`[alt="${alt}"][style*="inset"]`).waitFor()
    backdrops.push(...(await getComputedValues(page, `[alt="${alt}"]`)))
  }
  expect(backdrops.map((css) => css.includes("inset"))).toEqual([false, true, true])
})

test("round corners reach the wrapper, and a site's CSS can use the property", async () => {
  expect(
    await getComputedValues(page, '.gatsby-image-wrapper:has([alt="round"])', "border-radius"),
  ).toEqual(["50%"])
  await page.locator(".card").hover()
  expect((await readPaintedShadows(page))["in a card"]).toBe(BOX)
})

test("image data gains one small key, and keeps its placeholder", async () => {
  const { smoothShadow, ...rest } = site.data().jpeg.childImageSharp.gatsbyImageData
  expect(JSON.stringify({ smoothShadow }).length).toBeLessThan(150)
  expect(Object.keys(rest).sort()).toEqual([
    "backgroundColor",
    "height",
    "images",
    "layout",
    "width",
  ])
  expect(rest.backgroundColor).toBe(RED)
  expect(await page.locator("output").textContent()).toMatch(/^\/static\/.*red\.png$/)
})

test("a responsive field on a CMS type takes its size from the gatsbyImage beside it", () => {
  const { boxShadow, reach } = site.data().far.smoothShadow
  expect(boxShadow).toContain("cqi")
  expect(reach.bottom).toBe(32)
})

const MDX_SHADOWS = { "red.png": BOX, "red.gif": BOX, "disc.svg": DROP, "chart.png": "none" }

test("the shadows show after client navigation, forward and back", async () => {
  await page.getByText("Next").click()
  await page.getByAltText("disc.svg").waitFor()
  await waitForAdapting(page)
  expect(await readPaintedShadows(page)).toEqual(MDX_SHADOWS)
  await page.goBack()
  await page.getByAltText("slice").waitFor()
  await waitForAdapting(page)
  expect(await readPaintedShadows(page)).toMatchObject(INDEX_SHADOWS)
})

test.each([
  ["/", INDEX_SHADOWS],
  ["/mdx/", MDX_SHADOWS],
])("%s has its shadows with JavaScript off", async (path, expected) => {
  const opened = await visit(path, { javaScriptEnabled: false })
  expect(await readPaintedShadows(opened.page)).toMatchObject(expected)
})

describe("the script in the bundle", () => {
  const TEASER = `teaser ${BOX} and #808080`
  const PLACES = {
    cover: TEASER,
    "static cover": TEASER,
    "contained cover": TEASER,
    "contained static cover": TEASER,
    "hidden from screen readers": `picture ${BOX}`,
    explicit: `picture box ${GREEN} + teaser box #808080`,
    "rounded by a class": `picture ${BOX}`,
    "imported corners": `picture ${BOX}`,
    "imported clip": "none",
    post: `picture box ${GLOWS.red}`,
    gif: `picture box ${GLOWS.red}`,
  }

  async function readSettled(page) {
    await waitForAdapting(page)
    return readShadowsAround(page)
  }

  test("it places the shadows, leaves hydration alone, and follows a render", async () => {
    const { page, errors } = await visit("/placed/")
    expect(await readSettled(page)).toMatchObject(PLACES)
    await page.getByText("More").click()
    expect(await readSettled(page)).toMatchObject({ ...PLACES, "added later": TEASER })
    expect(errors).toEqual([])

    const radii = [
      "rounded by a rule",
      "rounded by a class",
      "not rounded",
      "imported corners",
    ].map((alt) =>
      getComputedValues(page, `.gatsby-image-wrapper:has([alt="${alt}"])`, "border-radius"),
    )
    expect((await Promise.all(radii)).flat()).toEqual(["24px", "24px", "0px", "9px"])
  })

  test("client navigation shows no doubled shadow in any frame", async () => {
    const { page } = await visit("/")
    await page.evaluate(() => {
      window.seen = new Set()
      // waitForAdapting watches the window's function, and would wait for this loop too.
      const requestFrame = window.requestAnimationFrame
      const sample = () => {
        const picture = document.querySelector(".teaser > *")
        if (picture) window.seen.add(getComputedStyle(picture).boxShadow)
        requestFrame(sample)
      }
      sample()
    })
    await page.getByText("Placed").click()
    await page.getByAltText("static cover", { exact: true }).waitFor()
    expect(await readSettled(page)).toMatchObject(PLACES)
    expect(await page.evaluate("[...seen]")).toEqual(["none"])
  })

  test("without it, a picture whose corners are unknown has no shadow", async () => {
    const { page } = await visit("/placed/", { javaScriptEnabled: false })
    expect(await readPaintedShadows(page)).toMatchObject({
      "rounded by a class": "none",
      "not rounded": BOX,
    })
  })

  test("a build leaves out the explanations of gatsby develop", () => {
    const scripts = readdirSync(join(site.folder, "public")).filter((name) => name.endsWith(".js"))
    const code = scripts.map((name) => site.read(`public/${name}`)).join()
    expect(code).toContain("data-smooth-shadow")
    expect(code).not.toContain("is a tile")
  })
})

describe("plain pictures", () => {
  const listChunks = (page) =>
    page
      .evaluate(() =>
        performance.getEntriesByType("resource").map(({ name }) => new URL(name).pathname),
      )
      .then((paths) =>
        paths.filter(
          (path) => path.endsWith(".js") && site.read(`public${path}`).includes("only-if-cached"),
        ),
      )

  test("they get their shadows from a chunk that other pages do not load", async () => {
    const { page, errors } = await visit("/plain/")
    await eventually(async () => {
      expect(await readPaintedShadows(page)).toEqual({
        imported: expect.stringMatching(/^box #9[cde]3[456][23].$/),
        "gatsby-image": BOX,
        "from static": BOX,
        "preset from static": BOX,
        "none from static": "none",
        "opted out": "none",
      })
    }, 10)
    expect([(await listChunks(page)).length, errors]).toEqual([1, []])
    expect(await listChunks((await visit("/placed/")).page)).toEqual([])
  })

  test("a preset on one is a warning", () => {
    expect(output).toMatch(/^warn.*\?shadow=low on \/own\.png in \S+static\.md does nothing/m)
  })
})

test("htmlAst keeps its shadows through a client render, in rehype-react 6, 7 and 8", async () => {
  const { page, errors } = await visit("/mdx/")
  await page.evaluate('___navigate("/ast/")')
  await page.locator(".v8 img").first().waitFor()
  await waitForAdapting(page)
  // A colour from the browser would be in the attribute too, but not in React's own props.
  const colors = await page.locator(".gatsby-resp-image-wrapper, [alt=bare]").evaluateAll((all) =>
    all.map((each) => {
      const [, { style }] = Object.entries(each).find(([key]) => key.startsWith("__reactProps"))
      return [style["--ss-light"], each.dataset.smoothShadow]
    }),
  )
  expect([colors, errors]).toEqual([Array(6).fill(["157 53 47", "casts"]), []])
})

import { readdirSync, readFileSync } from "node:fs"
import { basename, join } from "node:path"
import { parseShadow } from "gatsby-plugin-smooth-shadow"
import JSON5 from "json5"
import sharp from "sharp"
import { launchChromium } from "../../harness/browser/launch"
import { compileFramework } from "../../harness/css-frameworks"
import { readExamples } from "../../harness/markdown"
import { captureInFirefox, captureInWebKit } from "../../harness/browser/other-browsers"
import { visit } from "../../harness/browser/pages"
import { eventually, findFreePort, run } from "../../harness/process"
import { ROOT } from "../../harness/scratch"
import {
  createQueryPage,
  IMAGE_PLUGINS,
  PLUGIN,
  readDemoPicture,
  Site,
} from "../../harness/sites/site"
import { serveFolder } from "../../harness/browser/static-server"
import { RECOMMENDED_DEFAULTS } from "../../src/demo-options"

// One site is put together from the examples in docs/recipes.md.

const examples = (language) => readExamples(language, "docs/recipes.md").map(({ code }) => code)
const COMPONENTS = Object.fromEntries(
  examples("tsx").flatMap((code) => {
    const path = /^\/\/ (src\/.+)/.exec(code)?.[1]
    return path ? [[path, code]] : []
  }),
)
const findOptions = (word) => JSON5.parse(examples("json5").find((code) => code.includes(word)))
const CSS = [".post-card", ".gallery", ".photo:hover", ".text", "light dark"].map((word) =>
  examples("css").find((code) => code.includes(word)),
)
const PHOTOS = readdirSync("src/images").filter((name) => name.endsWith(".jpg"))
const CUTOUT = readdirSync("src/images").find((name) => name.endsWith(".png"))

const SHOP = `import * as React from "react"
import { graphql, type PageProps } from "gatsby"
import { GatsbyImage, StaticImage } from "gatsby-plugin-image"
import { getShadowStyle } from "${PLUGIN}/style"
import { Product } from "../components/product"
import { Tile } from "../components/tile"
export default function Shop({ data }: PageProps<Queries.ShopQuery>) {
  const image = data.file!.childImageSharp!
  return <>
    <div id="tile" style={{ display: "flex", width: 400 }}><Tile image={image.large} shadow={getShadowStyle(data.file)} /></div>
    {[data.green, data.dark].map((file, index) => <div key={index} id={"section-" + index} style={{ background: ["#3c793e", "#14141a"][index], padding: 40 }}>
      <GatsbyImage image={image.large} style={{ ...getShadowStyle(file), width: 240 }} alt="" />
    </div>)}
    <div id="product"><Product product={data.again!.childImageSharp!} /></div>
    <div id="static"><StaticImage src="../../images/dunes.jpg" width={400} alt="" smoothShadow={{ strength: 2 }} /></div>
  </>
}
export const query = graphql\`query Shop {
  file(name: { eq: "dunes" }) { childImageSharp { large: gatsbyImageData(width: 800) smoothShadow { style { boxShadow filter } } } }
  long: file(name: { eq: "dunes" }) { smoothShadow(preset: "smooth") { boxShadow } }
  green: file(name: { eq: "dunes" }) { ${examples("graphql").find((code) => code.includes("#3c793e"))} }
  dark: file(name: { eq: "dunes" }) { smoothShadow(background: "${findOptions(" background").defaults.background}", darkBackground: null) { style { boxShadow filter } } }
  again: file(name: { eq: "dunes" }) { childImageSharp { ...Product } }
}\``

const COVERS = ["dunes.jpg", CUTOUT, "rounded.png"]
const GROUNDS = { white: null, green: "#3c793e", black: "#14141a" }
const askForCovers = ([id, color]) =>
  COVERS.map((base, index) => {
    const onGround = `gatsbyImageData(width: 600, aspectRatio: 1.5) smoothShadow(background: "${color}", darkBackground: null) { cardShadow }`
    return `${id}${index}: file(base: { eq: "${base}" }) { childImageSharp { ${color ? onGround : "...Cover"} } }`
  })

const CARDS = `import * as React from "react"
import { graphql } from "gatsby"
import { Card } from "../components/card"
export default function Cards({ data }) {
  const grid = { display: "grid", gap: 40, padding: 40, gridTemplateColumns: "repeat(auto-fit, minmax(200px, 1fr))" }
  return <>{Object.entries(${JSON.stringify(GROUNDS)}).map(([id, background]) => (
    <section key={id} id={id} style={{ ...grid, background }}>
      {[0, 1, 2, 3].map((i) => <Card key={i} cover={data[id + i]?.childImageSharp} title="A title" href="/post/" />)}
    </section>
  ))}<button>Last</button></>
}
export const query = graphql\`query Cards { ${Object.entries(GROUNDS).flatMap(askForCovers).join(" ")} }\``

const CLIPPED = `import * as React from "react"
import { graphql } from "gatsby"
import { Photo } from "../components/photo"
export default function Clipped({ data }) {
  return data.allImageSharp.nodes.map((photo) => (
    <div key={photo.id} className="crop" style={{ overflow: "hidden", width: 300, background: "#eee" }}><Photo photo={photo} alt="" /><p>A caption</p></div>
  ))
}
export const query = graphql\`query Clipped { allImageSharp { nodes { id ...Photo } } }\``

let site, output, server, browser

function roundCorners(photo) {
  const mask = '<svg width="600" height="400"><rect width="600" height="400" rx="40"/></svg>'
  return sharp(photo)
    .resize(600, 400)
    .composite([{ input: Buffer.from(mask), blend: "dest-in" }])
    .png()
    .toBuffer()
}

beforeAll(async () => {
  const plugins = [
    ...IMAGE_PLUGINS,
    {
      resolve: "gatsby-transformer-remark",
      options: { plugins: ["gatsby-remark-images", `${PLUGIN}/remark`] },
    },
    { resolve: PLUGIN, options: findOptions("darkBackground") },
  ]
  const compilerOptions = { strict: true, jsx: "react", noEmit: true, skipLibCheck: true }
  site = await Site.create({
    ...COMPONENTS,
    ...Object.fromEntries(
      [...PHOTOS, CUTOUT].map((name) => [`images/${name}`, readDemoPicture(name)]),
    ),
    "images/rounded.png": await roundCorners(readDemoPicture("lagoon.jpg")),
    "images/post.md":
      "---\ntitle: Post\ncover: ./dunes.jpg\n---\n\nSome text.\n\n![Neon](neon.jpg)",
    "images/bare.md": "---\ntitle: Bare\n---\n\nNo cover.",
    "src/pages/shop.tsx": SHOP,
    "src/pages/cards.js": CARDS,
    "src/pages/clipped.js": CLIPPED,
    "src/site.css": `${await compileFramework("Tailwind 3", COMPONENTS["src/components/tile.tsx"])}${CSS.join("")}
      body { margin: 24px; background: light-dark(#fff, #14141a) }`,
    "gatsby-browser.js": 'import "./src/site.css"',
    "gatsby-config.js": `module.exports = ${JSON.stringify({ graphqlTypegen: { generateOnBuild: true }, plugins })}`,
    "tsconfig.json": {
      compilerOptions: {
        ...compilerOptions,
        module: "esnext",
        moduleResolution: "bundler",
        target: "es2022",
        types: [],
      },
      include: ["src"],
    },
  })
  output = await site.build()
  server = await serveFolder(join(site.folder, "public"))
  browser = await launchChromium()
})

afterAll(async () => {
  server?.close()
  await browser?.close()
})

async function open(path, width = 1280, colorScheme = "light") {
  const viewport = { width, height: 900 }
  return (await visit(browser, server.url + path, { viewport, colorScheme })).page
}

/** The layers that an element paints, once its transitions have ended. */
async function readAllLayers(locator) {
  const css = await locator.evaluate(async (element) => {
    await Promise.all(element.getAnimations().map(({ finished }) => finished))
    const { boxShadow, filter } = getComputedStyle(element)
    return filter.includes("drop-shadow") ? `filter: ${filter}` : boxShadow
  })
  return parseShadow(css)
}

const readOuterLayer = async (locator) => (await readAllLayers(locator)).at(-1)

/** Red, green and blue. */
async function readPixel(page, x, y) {
  const png = await page.screenshot({ clip: { x, y, width: 1, height: 1 } })
  return Array.from(await sharp(png).removeAlpha().raw().toBuffer())
}

async function readPixelBelow(locator, distance = 4) {
  await locator.evaluate((element) => element.scrollIntoView({ block: "center" }))
  const { x, y, width, height } = await locator.boundingBox()
  return readPixel(locator.page(), x + width / 2, y + height + distance)
}

const findPhoto = (page, name) =>
  page.locator(".photo", { has: page.locator(`img[data-main-image][srcset*="${name}"]`) })

test("the recipes build without a warning, and type-check against the generated types", async () => {
  expect(Object.keys(COMPONENTS)).toHaveLength(6)
  expect(output).not.toMatch(/^warn/m)
  expect(await run(join(ROOT, "node_modules/.bin/tsc"), site.folder)).toBe("")
})

test("the site ships only the entry /style, and no stylesheet but the one rule of the remark plugin", () => {
  const maps = readdirSync(join(site.folder, "public")).filter((name) => name.endsWith(".js.map"))
  const sources = maps.flatMap((name) => JSON.parse(site.read(`public/${name}`)).sources)
  const ours = sources.filter((path) => /smooth-shadow|culori|csstools|polished|bezier/.test(path))
  expect(new Set(ours.map((path) => basename(path)))).toEqual(
    new Set(["style.mjs", "properties.mjs"]),
  )
  expect(site.read("public/gallery/index.html")).not.toMatch(/--ss-|data-smooth-shadow/)
})

test.each([
  [200, 0.4],
  [375, 0.25],
  [1280, 0.1],
])("at %dpx, a shadow is in proportion to its cell", async (width, least) => {
  const photo = findPhoto(await open("/gallery/", width), "dunes")
  const { y, blur } = await readOuterLayer(photo)
  const share = (y + blur) / (await photo.boundingBox()).height
  expect(share).toBeGreaterThan(least)
  expect(share).toBeLessThanOrEqual(0.45)
})

describe.each(["light", "dark"])("on a %s page", (scheme) => {
  test.each(["dunes.jpg", CUTOUT])("the pointer lifts %s, and keeps its colour", async (name) => {
    const photo = findPhoto(await open("/gallery/", 1280, scheme), name)
    await photo.scrollIntoViewIfNeeded()
    const rest = await readOuterLayer(photo)
    await photo.hover()
    expect(await readOuterLayer(photo)).toMatchObject({
      y: expect.closeTo(rest.y * 1.4, 1),
      opacity: expect.closeTo(rest.opacity * 1.3, 1.7),
      color: rest.color,
    })
  })
})

const readPainted = async (card) =>
  (await readAllLayers(card)).filter(({ opacity, blur, spread }) => opacity && (blur || spread))

async function focusByKeyboard(card) {
  await card.page().mouse.move(0, 0)
  await card.focus()
  await card.page().keyboard.press("Tab")
  await card.page().keyboard.press("Shift+Tab")
}

describe.each([
  ["a white page", "white", "light", "tinted"],
  ["a green page", "green", "light", "black"],
  ["a black page", "black", "light", "black"],
  ["a page in dark mode", "white", "dark", "black"],
])("a grid of cards on %s", (_, id, scheme, color) => {
  const findCards = async (width) =>
    (await open("/cards/", width, scheme)).locator(`#${id} a`).all()

  test.each([375, 1280])("has even box shadows at %dpx, whatever the cover", async (width) => {
    const cards = await findCards(width)
    const [photo, cutout, rounded, bare] = await Promise.all(cards.map(readPainted))
    expect(bare).toMatchObject([{ blur: 0, spread: 1 }])
    for (const layers of [photo, cutout, rounded]) {
      expect(layers).toMatchObject([{}, {}, { y: 10, blur: 22 }, ...bare])
      expect(layers[2].color === "#000000" ? "black" : "tinted").toBe(color)
    }
    const [below, belowBare] = [await readPixelBelow(cards[0]), await readPixelBelow(cards[3])]
    expect(below[2]).toBeLessThan(belowBare[2])
  })

  test("keeps its hover and its focus ring", async () => {
    for (const card of await findCards(1280)) {
      const rest = await readPainted(card)
      await card.hover()
      expect(await readPainted(card)).toEqual([
        ...rest.slice(0, -1),
        { ...rest.at(-1), opacity: 1 },
      ])
      await focusByKeyboard(card)
      expect(await readPixelBelow(card, 3)).toEqual([0x25, 0x63, 0xeb])
    }
  })
})

test.each([
  ["Tailwind 3", "block hover:shadow-xl focus:ring-4", 0],
  ["Tailwind 4", "block hover:shadow-xl focus:ring-4", 0],
  ["Bootstrap 5.3", "", 1],
  ["Bulma 1", "is-block", 2],
])("a card in %s casts its cover's shadow, beside its own", async (name, more, ownLayers) => {
  const row = new RegExp(`^\\| ${name} +\\| \`(.+?)\` +\\| (?:\`(.+)\`)?`, "m")
  const [, classes, rule = ""] = row.exec(readFileSync("docs/recipes.md", "utf8"))
  const page = await open("/cards/")
  const [card, , , bare] = await page.locator("#white a").all()
  const ours = (await readPainted(card)).slice(0, 3)

  // The framework comes last, so the rule must not depend on the order of the stylesheets.
  const css = rule + (await compileFramework(name, `${classes} ${more}`))
  await page.$eval("style[data-identity]", (style, css) => (style.textContent = css), css)
  await page.$$eval(
    "a",
    (all, names) => all.forEach((a) => (a.className = names)),
    `${classes} ${more}`,
  )
  const own = await readPainted(bare)
  expect(own).toHaveLength(ownLayers)
  expect(await readPainted(card)).toEqual([...ours, ...own])

  if (!name.startsWith("Tailwind")) return
  await focusByKeyboard(card)
  expect(await readPainted(card)).toMatchObject([{ blur: 0, spread: 4 }, ...ours])
  await card.hover()
  expect(await readPainted(card)).toMatchObject([{ spread: 4 }, { y: 20, blur: 25 }, {}])
})

test.each([
  ["the field", "/post/", "article > .gatsby-image-wrapper"],
  ["StaticImage", "/shop/", "#static .gatsby-image-wrapper"],
  ["a post", "/post/", ".gatsby-resp-image-wrapper"],
])("with %s, the rule for round corners leaves no pale wedge", async (_, path, selector) => {
  const page = await open(path)
  const picture = page.locator(selector)
  await picture.scrollIntoViewIfNeeded()
  await page.waitForLoadState("networkidle")
  const readCorner = async (css) => {
    await page.addStyleTag({ content: css })
    const { x, y, height } = await picture.boundingBox()
    // A placeholder would fill the corner while the picture loads.
    await page.addStyleTag({
      content:
        "[data-placeholder-image], .gatsby-resp-image-background-image { visibility: hidden } .gatsby-resp-image-image { box-shadow: none !important }",
    })
    return (await readPixel(page, Math.ceil(x), Math.floor(y + height) - 1))[2]
  }
  expect(await readCorner("img { border-radius: 12px }")).toBe(255)
  expect(await readCorner(examples("css").find((code) => code.startsWith("img,")))).toBeLessThan(
    245,
  )
})

test("the shadow darkens a green section without tinting it, and glows on a dark one", async () => {
  const page = await open("/shop/")
  const green = await readPixelBelow(page.locator("#section-0 .gatsby-image-wrapper"))
  const shares = [0x3c, 0x79, 0x3e].map((level, i) => green[i] / level)
  expect(Math.max(...shares)).toBeLessThan(0.9)
  expect(Math.max(...shares) - Math.min(...shares)).toBeLessThan(0.03)
  const [red] = await readPixelBelow(page.locator("#section-1 .gatsby-image-wrapper"))
  expect(red).toBeGreaterThan(0x14 + 30)
})

test("every set of options in the recipes has the README's defaults", () => {
  const [, options] = /options: (\{ defaults.*\}),/.exec(readExamples("js", "README.md")[0].code)
  expect(JSON5.parse(options)).toEqual({ defaults: RECOMMENDED_DEFAULTS })
  for (const code of examples("json5"))
    expect(JSON5.parse(code)).toMatchObject(JSON5.parse(options))
})

test("the colour follows the scheme", async () => {
  const read = async (scheme) =>
    (await readOuterLayer(findPhoto(await open("/gallery/", 1280, scheme), "dunes"))).color
  expect(await read("dark")).not.toBe(await read("light"))
})

test("a cover has the short shadow under positioned text, and a picture in the post is responsive", async () => {
  const page = await open("/post/")
  expect(await readOuterLayer(page.locator("article > .gatsby-image-wrapper"))).toMatchObject({
    y: 10,
    blur: 22,
  })
  expect(await page.$eval(".text", (text) => getComputedStyle(text).position)).toBe("relative")
  expect(await page.getAttribute(".gatsby-resp-image-wrapper", "style")).toContain("cqi")
  expect(site.read("public/bare/index.html")).toContain("No cover.")
})

test("Tailwind's classes lift the shadow, and its filter stays", async () => {
  const tile = (await open("/shop/")).locator("#tile .gatsby-image-wrapper")
  expect((await tile.boundingBox()).width).toBe(400)
  const rest = await readOuterLayer(tile)
  await tile.hover()
  expect((await readOuterLayer(tile)).y).toBeCloseTo(rest.y * 1.4, 1)
  expect(await tile.evaluate((node) => getComputedStyle(node).filter)).toBe("grayscale(1)")
})

test("a contained picture casts a filter, and StaticImage takes the site's defaults", async () => {
  const page = await open("/shop/")
  const read = (id) => page.getAttribute(`#${id} .gatsby-image-wrapper`, "style")
  expect(await read("product")).toMatch(/^(?!.*box-shadow).*filter: ?drop-shadow/)
  expect(await read("static")).toMatch(/cqi.*--smooth-shadow-strength,1\)\*1\)/)
})

test.each([
  ["Firefox", captureInFirefox],
  ["WebKit", captureInWebKit],
])("%s shrinks the shadow with its container, as Chromium does", async (_, capture) => {
  const { boxShadow } = site.data("shop").long.smoothShadow
  const cell = (width, left) =>
    `<div style="container-type:inline-size;position:absolute;top:0;left:${left}px;width:${width}px">
      <div style="height:200px;box-shadow:${boxShadow}"></div></div>`
  site.write({ "public/cells.html": `<!doctype html>${cell(100, 50)}${cell(400, 300)}` })
  const readBelow = async (png) => {
    const { data, info } = await sharp(png)
      .removeAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true })
    const blue = ([x, y]) => data[(y * info.width + x) * 3 + 2]
    return [blue([100, 205]), blue([100, 250]), blue([500, 250])]
  }
  const expected = await readBelow(await (await open("/cells.html")).screenshot())
  expect(expected.map((level) => level < 250)).toEqual([true, false, true])
  const found = await readBelow(
    await capture(`${server.url}/cells.html`, { width: 800, height: 500 }),
  )
  expect(found).toEqual(expected.map((level) => expect.closeTo(level, -1.2)))
})

describe("a mistyped preset in a fragment", () => {
  const MESSAGE = /Did you mean "medium"/g
  beforeAll(() =>
    site.write({
      "src/pages/typo.js": createQueryPage(
        "{ allImageSharp { nodes { ...Typo } } }",
        'export const typo = graphql`fragment Typo on ImageSharp { id smoothShadow(preset: "meduim") { boxShadow } }`',
      ),
    }),
  )

  test("gives one warning in development and keeps the data, and the console names a clipping card", async () => {
    const port = await findFreePort()
    const develop = site.start(`gatsby develop --host 127.0.0.1 --port ${port}`)
    try {
      await eventually(() => expect(develop.output()).toContain("Building development bundle"), 240)
      // Gatsby answers without a result until it has run the page's query.
      const { nodes } = await eventually(async () => {
        const response = await fetch(`http://127.0.0.1:${port}/page-data/typo/page-data.json`)
        return (await response.json()).result.data.allImageSharp
      })
      expect(nodes.map(({ smoothShadow }) => smoothShadow.boxShadow)).toEqual(
        Array(PHOTOS.length + 2).fill("none"),
      )
      await eventually(() => expect(develop.output().match(MESSAGE)).toHaveLength(1))

      const page = await browser.newPage()
      const reports = []
      page.on(
        "console",
        (message) => message.text().includes(`${PLUGIN}:`) && reports.push(message.text()),
      )
      await page.goto(`http://127.0.0.1:${port}/cards/`)
      await page.waitForSelector(".post-card")
      await page.waitForTimeout(3000)
      await page.goto(`http://127.0.0.1:${port}/clipped/`)
      await eventually(() =>
        expect(reports).toEqual([expect.stringContaining('by <div class="crop">')]),
      )
    } finally {
      await develop.kill()
    }
  })

  test("then fails the build, with one error", async () => {
    expect(
      (await site.build({}, 1)).match(/^smoothShadow: .*Did you mean "medium"/gm),
    ).toHaveLength(1)
  })
})

import { readdirSync } from "node:fs"
import { basename, join } from "node:path"
import { parseShadow } from "gatsby-plugin-smooth-shadow"
import JSON5 from "json5"
import sharp from "sharp"
import { launchChromium } from "../../harness/browser/launch"
import { readExamples } from "../../harness/markdown"
import { captureInFirefox, captureInWebKit } from "../../harness/browser/other-browsers"
import { visit } from "../../harness/browser/pages"
import { eventually, findFreePort, run } from "../../harness/process"
import { createScratchFolder, ROOT } from "../../harness/scratch"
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
const CSS = [".card", ".cover-shadow", ".gallery", ".photo:hover", ".text", "light dark"].map(
  (word) => examples("css").find((code) => code.includes(word)),
)
const PHOTOS = readdirSync("src/images").filter((name) => name.endsWith(".jpg"))
const CUTOUT = readdirSync("src/images").find((name) => name.endsWith(".png"))

const SHOP = `import * as React from "react"
import { graphql, type PageProps } from "gatsby"
import { GatsbyImage, StaticImage } from "gatsby-plugin-image"
import { getShadowStyle } from "${PLUGIN}"
import { Card } from "../components/card"
import { Product } from "../components/product"
import { TailwindCard } from "../components/tailwind-card"
import { Tile } from "../components/tile"
export default function Shop({ data }: PageProps<Queries.ShopQuery>) {
  const image = data.file!.childImageSharp!
  return <>
    <div id="tile" style={{ display: "flex", width: 400 }}><Tile image={image.large} shadow={getShadowStyle(data.file)} /></div>
    {[Card, TailwindCard].map((Each, index) => <div key={index} id={"cards-" + index} style={{ display: "grid", gap: 60, width: 300, margin: 40 }}>
      <Each cover={data.cover!.childImageSharp} title="Dunes" /> <Each cover={null} title="No cover" />
    </div>)}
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
  cover: file(name: { eq: "dunes" }) { childImageSharp { ...Cover } }
  green: file(name: { eq: "dunes" }) { ${examples("graphql").find((code) => code.includes("#3c793e"))} }
  dark: file(name: { eq: "dunes" }) { smoothShadow(background: "${findOptions(" background").defaults.background}", darkBackground: null) { style { boxShadow filter } } }
  again: file(name: { eq: "dunes" }) { childImageSharp { ...Product } }
}\``

const CLIPPED = `import * as React from "react"
import { graphql } from "gatsby"
import { Photo } from "../components/photo"
export default function Clipped({ data }) {
  return data.allImageSharp.nodes.map((photo) => (
    <div key={photo.id} className="crop" style={{ overflow: "hidden", width: 300 }}><Photo photo={photo} alt="" /><p>A caption</p></div>
  ))
}
export const query = graphql\`query Clipped { allImageSharp { nodes { id ...Photo } } }\``

let site, output, server, browser

async function compileTailwind() {
  const folder = createScratchFolder({
    "package.json": {},
    "in.css": "@tailwind base; @tailwind utilities;",
    "all.tsx": ["tile", "tailwind-card"]
      .map((name) => COMPONENTS[`src/components/${name}.tsx`])
      .join(""),
  })
  await run("npm install --prefer-offline --no-audit tailwindcss@3.4", folder)
  return run("npx tailwindcss -i in.css --content all.tsx 2>/dev/null", folder)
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
    "images/post.md":
      "---\ntitle: Post\ncover: ./dunes.jpg\n---\n\nSome text.\n\n![Neon](neon.jpg)",
    "images/bare.md": "---\ntitle: Bare\n---\n\nNo cover.",
    "src/pages/shop.tsx": SHOP,
    "src/pages/clipped.js": CLIPPED,
    "src/site.css": `${await compileTailwind()}${CSS.join("")}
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

/** Red, green and blue, 4px under the middle of an element. */
async function readPixelBelow(locator) {
  await locator.evaluate((element) => element.scrollIntoView({ block: "center" }))
  const { x, y, width, height } = await locator.boundingBox()
  const clip = { x: x + width / 2, y: y + height + 4, width: 1, height: 1 }
  return Array.from(
    await sharp(await locator.page().screenshot({ clip }))
      .removeAlpha()
      .raw()
      .toBuffer(),
  )
}

const findPhoto = (page, name) =>
  page.locator(".photo", { has: page.locator(`img[data-main-image][srcset*="${name}"]`) })

test("the recipes build without a warning, and type-check against the generated types", async () => {
  expect(Object.keys(COMPONENTS)).toHaveLength(7)
  expect(output).not.toMatch(/^warn/m)
  expect(await run(join(ROOT, "node_modules/.bin/tsc"), site.folder)).toBe("")
})

test("the site ships only getShadowStyle, and no stylesheet but the one rule of the remark plugin", () => {
  const maps = readdirSync(join(site.folder, "public")).filter((name) => name.endsWith(".js.map"))
  const sources = maps.flatMap((name) => JSON.parse(site.read(`public/${name}`)).sources)
  const ours = sources.filter((path) => /smooth-shadow|culori|csstools|polished|bezier/.test(path))
  expect(new Set(ours.map((path) => basename(path)))).toEqual(new Set(["get-shadow-style.mjs"]))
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

describe.each([
  ["plain CSS", "#cards-0", { blur: 0, spread: 1, opacity: 0.3 }],
  ["Tailwind", "#cards-1", { y: 25, blur: 50 }],
])("a card in %s", (_, id, hovered) => {
  const readLayers = async (card) => (await readAllLayers(card)).filter(({ opacity }) => opacity)

  test.each([375, 1280])(
    "casts its cover's colour at %dpx, and keeps its own shadow and hover",
    async (width) => {
      const page = await open("/shop/", width)
      const [card, bare] = await page.locator(`${id} article`).all()
      const [layers, own] = [await readLayers(card), await readLayers(bare)]
      expect(own).toContainEqual(expect.objectContaining({ blur: 0, spread: 1 }))
      expect(layers.slice(3)).toEqual(own)
      const [red, , blue] = await readPixelBelow(card)
      expect(red - blue).toBeGreaterThan(10)

      await card.hover()
      const lifted = await readLayers(card)
      expect(lifted.slice(0, 3)).toEqual(layers.slice(0, 3))
      expect(lifted.at(-1)).toMatchObject(hovered)
    },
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
        Array(PHOTOS.length + 1).fill("none"),
      )
      await eventually(() => expect(develop.output().match(MESSAGE)).toHaveLength(1))

      const page = await browser.newPage()
      const reports = []
      page.on(
        "console",
        (message) => message.text().includes("cut off") && reports.push(message.text()),
      )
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

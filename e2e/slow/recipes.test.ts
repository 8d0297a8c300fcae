import { readdirSync } from "node:fs"
import { join } from "node:path"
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

// One site is put together from the examples in docs/recipes.md.

const examples = (language) => readExamples(language, "docs/recipes.md").map(({ code }) => code)
const COMPONENTS = Object.fromEntries(
  examples("tsx").flatMap((code) => {
    const path = /^\/\/ (src\/.+)/.exec(code)?.[1]
    return path ? [[path, code]] : []
  }),
)
const CSS = [".gallery", ":hover", ".text", "light dark"].map((word) =>
  examples("css").find((code) => code.includes(word)),
)
const PHOTOS = readdirSync("src/images").filter((name) => name.endsWith(".jpg"))
const CUTOUT = readdirSync("src/images").find((name) => name.endsWith(".png"))

const SHOP = `import * as React from "react"
import { graphql, type PageProps } from "gatsby"
import { StaticImage } from "gatsby-plugin-image"
import { Product } from "../components/product"
import { Tile } from "../components/tile"
export default function Shop({ data }: PageProps<Queries.ShopQuery>) {
  const image = data.file!.childImageSharp!
  return <>
    <div id="tile" style={{ width: 400 }}><Tile image={image.large} shadow={image.smoothShadow.style} /></div>
    <div id="product"><Product product={data.again!.childImageSharp!} /></div>
    <div id="static"><StaticImage src="../../images/dunes.jpg" width={400} alt="" smoothShadow={{ strength: 2 }} /></div>
  </>
}
export const query = graphql\`query Shop {
  file(name: { eq: "dunes" }) { childImageSharp { large: gatsbyImageData(width: 800) smoothShadow { style { boxShadow filter } } } }
  again: file(name: { eq: "dunes" }) { childImageSharp { ...Product } }
}\``

let site, output, server, browser

async function compileTailwind() {
  const folder = createScratchFolder({
    "package.json": {},
    "in.css": "@tailwind base; @tailwind utilities;",
    "tile.tsx": COMPONENTS["src/components/tile.tsx"],
  })
  await run("npm install --prefer-offline --no-audit tailwindcss@3.4", folder)
  return run("npx tailwindcss -i in.css --content tile.tsx 2>/dev/null", folder)
}

beforeAll(async () => {
  const plugins = [
    ...IMAGE_PLUGINS,
    {
      resolve: "gatsby-transformer-remark",
      options: { plugins: ["gatsby-remark-images", `${PLUGIN}/remark`] },
    },
    { resolve: PLUGIN, options: JSON5.parse(examples("json5")[0]) },
  ]
  const compilerOptions = { strict: true, jsx: "react", noEmit: true, skipLibCheck: true }
  site = await Site.create({
    ...COMPONENTS,
    ...Object.fromEntries(
      [...PHOTOS, CUTOUT].map((name) => [`images/${name}`, readDemoPicture(name)]),
    ),
    "images/post.md":
      "---\ntitle: Post\ncover: ./dunes.jpg\n---\n\nSome text.\n\n![Neon](neon.jpg)",
    "src/pages/shop.tsx": SHOP,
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

/** The outermost layer that an element paints, once its transitions have ended. */
async function readOuterLayer(locator) {
  const css = await locator.evaluate(async (element) => {
    await Promise.all(element.getAnimations().map(({ finished }) => finished))
    const { boxShadow, filter } = getComputedStyle(element)
    return filter.includes("drop-shadow") ? `filter: ${filter}` : boxShadow
  })
  return parseShadow(css).at(-1)
}

const findPhoto = (page, name) =>
  page.locator(".photo", { has: page.locator(`img[data-main-image][srcset*="${name}"]`) })

test("the recipes build without a warning, and type-check against the generated types", async () => {
  expect(Object.keys(COMPONENTS)).toHaveLength(5)
  expect(output).not.toMatch(/^warn/m)
  expect(await run(join(ROOT, "node_modules/.bin/tsc"), site.folder)).toBe("")
})

test("the site ships no script of the plugin's, and no stylesheet but the one rule of the remark plugin", () => {
  const scripts = readdirSync(join(site.folder, "public")).filter((name) => name.endsWith(".js"))
  const ours = scripts.filter((name) =>
    /--ss-|data-smooth-shadow/.test(site.read(`public/${name}`)),
  )
  expect([scripts.length > 3, ours]).toEqual([true, []])
  expect(site.read("public/gallery/index.html")).not.toMatch(/--ss-|data-smooth-shadow/)
})

test.each([375, 700, 1280])("at %dpx, a shadow is in proportion to its cell", async (width) => {
  const photo = findPhoto(await open("/gallery/", width), "dunes")
  const { y, blur } = await readOuterLayer(photo)
  const share = (y + blur) / (await photo.boundingBox()).height
  expect(share).toBeGreaterThan(0.4)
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
})

test("Tailwind's classes lift the shadow, and its filter stays", async () => {
  const tile = (await open("/shop/")).locator("#tile .gatsby-image-wrapper")
  const rest = await readOuterLayer(tile)
  await tile.hover()
  expect((await readOuterLayer(tile)).y).toBeCloseTo(rest.y * 1.4, 1)
  expect(await tile.evaluate((node) => getComputedStyle(node).filter)).toBe("grayscale(1)")
})

test("a contained picture casts a filter, and StaticImage takes the site's defaults", async () => {
  const page = await open("/shop/")
  const read = (id) => page.getAttribute(`#${id} .gatsby-image-wrapper`, "style")
  expect(await read("product")).toMatch(/^(?!.*box-shadow).*filter: ?drop-shadow/)
  expect(await read("static")).toMatch(/cqi.*--smooth-shadow-strength,1\)\*0?\.3\)/)
})

test.each([
  ["Firefox", captureInFirefox],
  ["WebKit", captureInWebKit],
])("%s shrinks the shadow with its container, as Chromium does", async (_, capture) => {
  const { boxShadow } = site.data("shop").file.childImageSharp.smoothShadow.style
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

  test("gives one warning in development, and the page keeps its data", async () => {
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

import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { smoothShadow } from "gatsby-plugin-smooth-shadow"
import { analyzeImage } from "gatsby-plugin-smooth-shadow/image"
import { readTokens } from "gatsby-plugin-smooth-shadow/tokens"
import { readExamples } from "../harness/markdown"
import {
  readDemoPicture,
  readFixture,
  IMAGE_PLUGINS,
  createQueryPage,
  Site,
} from "../harness/sites/site"

const expected = JSON.parse(readFixture("expected.json").toString())
const DEMO = readdirSync("src/images")
const BROKEN = ["empty.png", "lfs-pointer.jpg", "web-page.jpg"]
const ALL = `style { boxShadow filter } boxShadow dropShadow textShadow cardShadow color variables cutout
  layers { x y blur spread color opacity inset } reach { top right bottom left }
  dominantColor overallColor vibrantColor edges { top right bottom left }`

const inFolder = (folder, fields) =>
  `allFile(filter: { relativeDirectory: { eq: "${folder}" } }, sort: { base: ASC }) { nodes { base image: childImageSharp { ${fields} } } }`

const GATSBY_NODE = `
exports.createPages = ({ actions }) => {
  for (let i = 0; i < 6; i++) actions.createPage({ path: "/again-" + i, component: require.resolve("./src/again.js") })
}
exports.onPostBuild = ({ store }) => {
  const { printType } = require("gatsby/graphql")
  const { schema } = store.getState()
  const types = Object.values(schema.getTypeMap()).filter(({ name }) => /^SmoothShadow(?!Settings)/.test(name))
  const field = /  """A soft, layered[^]*?\\): SmoothShadow!/.exec(printType(schema.getType("ImageSharp")))[0]
  const onFile = /  smoothShadow\\([^]*?(\\): .+)/.exec(printType(schema.getType("File")))
  if (onFile[0] + "!" !== field.slice(field.indexOf("  smoothShadow("))) throw new Error("File's field differs")
  const printed = ["extend type ImageSharp {\\n" + field + "\\n}", ...types.map(printType).sort()]
  require("fs").writeFileSync("schema.graphql", printed.join("\\n\\n") + "\\n")
}`

let site, output

beforeAll(async () => {
  const manual = readExamples("graphql").map(
    ({ code }, i) => `e${i}: file(base: { eq: "white.jpg" }) { childImageSharp { ${code} } }`,
  )
  site = await Site.create(
    {
      ...Object.fromEntries(
        Object.keys(expected).map((name) => [`images/kinds/${name}`, readFixture(name)]),
      ),
      ...Object.fromEntries(DEMO.map((name) => [`images/demo/${name}`, readDemoPicture(name)])),
      ...Object.fromEntries(
        [...BROKEN, "truncated.jpg"].map((name) => [
          `images/broken/${name}`,
          readFixture(`broken/${name}`),
        ]),
      ),
      "images/kinds/twin.jpg": readFixture("white.jpg"),
      "images/broken/twin.jpg": readFixture("broken/web-page.jpg"),
      "tokens.json": {
        shadow: { floating: { medium: { $type: "shadow", $value: "0 8px 16px #0003" } } },
      },
      "gatsby-node.js": GATSBY_NODE,
      "src/again.js": createQueryPage(
        "{ allImageSharp { nodes { a: smoothShadow { color } b: smoothShadow(y: 3) { color } } } }",
      ),
      "src/pages/index.js": createQueryPage(`{
        broken: ${inFolder("broken", "smoothShadow { color layers { y } }")}
        tiff: file(base: { eq: "logo.tiff" }) { childImageSharp { smoothShadow { cutout style { boxShadow filter } } } }
        blurred: file(base: { eq: "progressive.jpg" }) { childImageSharp { gatsbyImageData smoothShadow { dominantColor } } }
        full: file(base: { eq: "prism.jpg" }) { childImageSharp {
          plain: smoothShadow { ${ALL} }
          rich: smoothShadow(preset: "elevation-4", y: 12.5, blurEasing: [0, 0, 1, 1], angle: null, source: AMBIENT, kind: DROP, tone: NONE, darkBackground: "black") { ${ALL} }
        } }
      }`),
      "src/pages/manual.js": createQueryPage(`{ ${manual.join("\n")} }`),
    },
    {
      defaults: { angle: 20 },
      tokens: { files: ["tokens.json"], write: { directory: "out", images: true } },
    },
    IMAGE_PLUGINS.map((plugin) =>
      plugin === "gatsby-plugin-sharp"
        ? { resolve: plugin, options: { defaults: { placeholder: "blurred" } } }
        : plugin,
    ),
  )
  output = await site.build({ GATSBY_CPU_COUNT: "3", GATSBY_PARALLEL_QUERY_CHUNK_SIZE: "1" })
})

test("the field gives what the library gives, under the site's defaults", async () => {
  const colors = await analyzeImage(readDemoPicture("prism.jpg"))
  const rich = {
    preset: "elevation-4",
    y: 12.5,
    blurEasing: [0, 0, 1, 1],
    source: "ambient",
    kind: "drop",
    tone: "none",
    darkBackground: "black",
  }
  expect(site.data().full.childImageSharp).toEqual({
    plain: { ...smoothShadow(colors, { angle: 20 }) },
    rich: { ...smoothShadow(colors, rich) },
  })
})

test("a site's own default placeholder stays, and the shadow has its colour all the same", () => {
  const { gatsbyImageData, smoothShadow } = site.data().blurred.childImageSharp
  expect(gatsbyImageData.placeholder.fallback).toMatch(/^data:image/)
  expect(gatsbyImageData.backgroundColor).toBeUndefined()
  expect(smoothShadow.dominantColor).toBe("#c82828")
})

test("a transparent TIFF casts its outline", () => {
  expect(site.data().tiff.childImageSharp.smoothShadow).toEqual({
    cutout: true,
    style: { boxShadow: "none", filter: expect.stringMatching(/^drop-shadow/) },
  })
})

test("each content is decoded once, whatever the arguments, pages and workers", () => {
  const readable = Object.keys(expected).length + DEMO.length + 1
  const tiffsWithAlpha = 1
  expect(site.decodes().plugin).toBe(readable + tiffsWithAlpha)
  expect(output).toMatch(/Running gatsby-plugin-smooth-shadow.ANALYZE_IMAGE jobs/)
})

test("an unreadable file gets one warning with its path, and a neutral shadow", () => {
  const warnings = output.split("\n").filter((line) => /^warn/.test(line))
  expect(warnings.map((line) => /cannot read \S+\/(\S+): \w/.exec(line)?.[1]).sort()).toEqual(
    [...BROKEN, "twin.jpg"].sort(),
  )
  const shadows = site.data().broken.nodes.filter(({ base }) => base !== "truncated.jpg")
  expect(
    shadows.map(({ image }) => [image.smoothShadow.color, image.smoothShadow.layers.length]),
  ).toEqual(Array(4).fill(["#666666", 6]))
})

test("the manual's queries run", () => {
  const results = Object.values(site.data("manual"))
  expect(results.length).toBeGreaterThan(3)
  expect(results.filter((file) => !file.childImageSharp)).toEqual([])
})

test("the GraphQL schema equals docs/schema.graphql", () => {
  if (process.env.UPDATE_SCHEMA) writeFileSync("docs/schema.graphql", site.read("schema.graphql"))
  expect(site.read("schema.graphql")).toBe(readFileSync("docs/schema.graphql", "utf8"))
})

test("tokens are written for the presets and for each image", async () => {
  const folder = join(site.folder, "out")
  expect(readdirSync(folder)).toEqual(
    ["dark", "light"].flatMap((theme) =>
      ["css", "string.json", "tokens.json"].map((end) => `smooth-shadow.${theme}.${end}`),
    ),
  )
  const tokens = await readTokens(join(folder, "smooth-shadow.light.tokens.json"))
  const images = Object.keys(tokens).filter((name) => name.startsWith("image."))
  expect(images).toHaveLength(site.data("again-0").allImageSharp.nodes.length)
  expect(tokens[images.find((name) => name.startsWith("image.demo-prism-"))]).toEqual(
    site.data().full.childImageSharp.plain.layers,
  )
  expect(site.read("out/smooth-shadow.dark.css")).toContain(
    "--preset-shadow-floating-medium: 0 8px 16px rgba(0,0,0,0.2);",
  )
})

import { readdirSync } from "node:fs"
import { join } from "node:path"
import sharp from "sharp"
import { COLORS, PNGS } from "../../harness/sites/changing-site"
import { servePicture, startHost } from "../../harness/cms/image-host"
import { mockSanity } from "../../harness/cms/mock-sanity"
import { mockWordPress } from "../../harness/cms/mock-wordpress"
import { IMAGE_PLUGINS, createQueryPage, Site } from "../../harness/sites/site"

// WordPress and Sanity, and types in the manner of Gatsby's homepage starters.

const { red, navy } = COLORS
const GREY = "#888888"

/** Its left third is red, and draws a crop by attention. */
const BANNER = `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="400">
  <rect width="1200" height="400" fill="${GREY}"/><rect width="400" height="400" fill="${red}"/>
  <circle cx="200" cy="200" r="60" fill="#fc9"/></svg>`

const GATSBY_NODE = `const { getGatsbyImageResolver } = require("gatsby-plugin-image/graphql-utils")
const { generateImageData } = require("gatsby-plugin-image")
const FORWARDERS = ["ByModel", "ByStore"]
exports.createSchemaCustomization = ({ actions, schema, getNodesByType }) => {
  const sharpNode = {
    ByModel: ({ nodeModel }) => nodeModel.findOne({ type: "ImageSharp", query: {} }),
    ByStore: () => getNodesByType("ImageSharp")[0],
  }
  actions.createTypes([
    "interface HomepageImage implements Node { id: ID! url: String }",
    "interface Mixed implements Node { id: ID! } type Text implements Node & Mixed { id: ID! }",
    "type Stack implements Node @dontInfer { gatsbyImageData: JSON }",
    "type ShopifyImage implements Node @dontInfer { id: ID! } type StrapiMedia implements Node @dontInfer { url: String }",
    // As in the plugins of Shopify and DatoCMS, Gatsby's own helper makes the data.
    schema.buildObjectType({ name: "Shop", interfaces: ["Node"], extensions: { infer: false }, fields: {
      gatsbyImageData: getGatsbyImageResolver((_, { imgixParams = {}, ...args }) => generateImageData({
        ...args, pluginName: "shop", filename: "shop.webp", formats: ["auto"],
        sourceMetadata: { width: imgixParams.w ?? 1200, height: imgixParams.h ?? 400, format: "webp" },
        generateImageSource: (name, width, height, format) =>
          ({ width, height, format, src: process.env.ORIGIN + "/shop.webp?w=" + width + (imgixParams.sat ? "&sat=-100" : "") }),
      }), { imgixParams: "JSON" }),
    } }),
    ...FORWARDERS.map((name) => schema.buildObjectType({
      name,
      interfaces: ["Node", "HomepageImage", "Mixed"],
      fields: { url: "String", gatsbyImageData: getGatsbyImageResolver(async (_, args, context, info) =>
        info.schema.getType("ImageSharp").getFields().gatsbyImageData.resolve(await sharpNode[name](context), args, context, info)) },
    })),
  ])
}
exports.sourceNodes = ({ actions, getNodesByType }) => {
  const url = process.env.ORIGIN + "/original.png"
  const make = (type, more) => actions.createNode({ id: type, url, ...more, internal: { type, contentDigest: "1" } })
  FORWARDERS.forEach((type) => make(type))
  make("Shop")
  make("StrapiMedia", { url: "/uploads/a.png" })
  make("ShopifyImage", { localFile___NODE: getNodesByType("File")[0].id })
  make("Stack", { localAsset___NODE: getNodesByType("File")[0].id })
}`

const CROP = "smoothShadow(width: 300, height: 300) { dominantColor }"
const QUERY = `{
  allWpPost(sort: { title: ASC }) { nodes { featuredImage { node { ... on RemoteFile { ${CROP} } } } } }
  allSanityPost(sort: { title: ASC }) { nodes { cover { ${CROP} asset { ${CROP} } } } }
  allHomepageImage { nodes { ${CROP} } }
  sanityPost(title: { eq: "0" }) { cover { asset { gatsbyImageData(width: 300, height: 300) } } }
  stack { ${CROP} }
  shopifyImage { ${CROP} }
  strapiMedia { ${CROP} }
  shop {
    whole: gatsbyImageData
    ownArguments: gatsbyImageData(imgixParams: { w: 300, h: 300 })
    fullWidth: gatsbyImageData(layout: FULL_WIDTH, width: 300, height: 300)
    masked: gatsbyImageData(imgixParams: { mask: "ellipse" })
    desaturated: gatsbyImageData(imgixParams: { sat: -100 })
  }
  mixed: __type(name: "Mixed") { fields { name } }
}`

let host, site, output, requests, data

const getColor = (holder) => holder?.smoothShadow?.dominantColor ?? null

/** Under auto, a grey picture has a shape and no colour of its own. */
const isGrey = ({ smoothShadow }) => Boolean(smoothShadow) && !smoothShadow["--ss-light"]

beforeAll(async () => {
  host = await startHost()
  const banner = await sharp(Buffer.from(BANNER)).png().toBuffer()
  Object.assign(host.routes, {
    "/medium-banner.png": servePicture(banner),
    "/shop.webp": servePicture(banner),
    "/lost.png": servePicture(PNGS.red),
    "/medium-phone.heic": servePicture(PNGS.red),
    "/banner-1200x400.png": servePicture(banner),
    "/phone-1200x400.heic": (response, url) =>
      response.end(url.searchParams.get("fm") === "jpg" ? PNGS.navy : "not for sharp"),
  })
  site = await Site.create(
    {
      "gatsby-node.js": GATSBY_NODE,
      "images/banner.png": banner,
      "src/pages/index.js": createQueryPage(QUERY),
    },
    { auto: true, types: ["StrapiMedia"] },
    [
      ...IMAGE_PLUGINS,
      mockWordPress(host, ["banner.png", "lost.png", "phone.heic"]),
      mockSanity(host, ["banner.png", "phone.heic", ""]),
    ],
  )
  output = await site.build({ ...host.env, ORIGIN: `https://${host.address}` })
  requests = host.takeRequests().filter((path) => !/^\/(graphql|v1)/.test(path))
  data = site.data()
})

afterAll(() => host.close())

test("WordPress crops at the centre, falls back to the original, and uses a HEIC's JPEG copy", () => {
  const colors = data.allWpPost.nodes.map(({ featuredImage }) => getColor(featuredImage.node))
  expect(colors).toEqual([GREY, red, red])
})

test("Sanity: an image has the shadow of its asset, and a HEIC is fetched as JPEG", () => {
  const colors = data.allSanityPost.nodes.map(({ cover }) => [
    getColor(cover),
    getColor(cover.asset),
  ])
  expect(colors).toEqual([
    [GREY, GREY],
    [navy, navy],
    [null, null],
  ])
})

test("auto gives Sanity's image data the shadow of its crop", () => {
  const { smoothShadow } = data.sanityPost.cover.asset.gatsbyImageData
  expect(isGrey({ smoothShadow })).toBe(true)
})

test("an interface has the field only if all its types do", () => {
  expect(data.allHomepageImage.nodes).toHaveLength(2)
  expect(data.mixed.fields.map(({ name }) => name)).toEqual([
    "id",
    "parent",
    "children",
    "internal",
  ])
})

test("a type that forwards to ImageSharp is cropped as that is, and publishes nothing", () => {
  expect(data.allHomepageImage.nodes.map(getColor)).toEqual([red, red])
  const published = readdirSync(join(site.folder, "public"), { recursive: true })
  expect(published.filter((name) => /\.(png|webp|jpg)$/.test(name))).toEqual([])
})

test("a localAsset counts as a local file", () => {
  expect(getColor(data.stack)).toBe(GREY)
})

test("auto follows the crop and the saturation of the result, whatever the arguments are called", () => {
  expect(Object.keys(data.shop).filter((name) => isGrey(data.shop[name]))).toEqual([
    "ownArguments",
    "fullWidth",
    "desaturated",
  ])
})

test("auto leaves alone a picture that the CMS masks", () => {
  expect(data.shop.whole).toHaveProperty("smoothShadow")
  expect(data.shop.masked).not.toHaveProperty("smoothShadow")
})

test("a downloaded image that only sharp can show is cropped by attention", () => {
  expect(getColor(data.shopifyImage)).toBe(red)
})

test("a relative URL gives no shadow, and the build's only warning says why", () => {
  expect(getColor(data.strapiMedia)).toBeNull()
  expect(output.match(/^warn.*smooth-shadow.*/gm)).toEqual([
    expect.stringMatching(/StrapiMedia has images with no shadow.*skipFileDownloads/),
  ])
})

test("only small copies are fetched, even where image data has no fallback", () => {
  expect(requests.sort()).toEqual([
    "/banner-1200x400.png?w=200&h=200&fit=max",
    "/lost.png",
    "/medium-banner.png",
    "/medium-lost.png",
    "/medium-phone.heic",
    "/phone-1200x400.heic?w=200&h=200&fit=max&fm=jpg",
    "/shop.webp?w=200",
  ])
})

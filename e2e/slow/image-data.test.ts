import { readFixture, IMAGE_PLUGINS, createQueryPage, PLUGIN, Site } from "../../harness/sites/site"

const PLACEHOLDERS = ["DOMINANT_COLOR", "BLURRED", "NONE", "TRACED_SVG", "null"]
const FIELDS = ["", ...PLACEHOLDERS.map((name) => `placeholder: ${name}`)]
  .flatMap((placeholder) =>
    ["", 'backgroundColor: "teal"', "backgroundColor: null"].map(
      (color) => `${placeholder} ${color}`,
    ),
  )
  .map((args, i) => `f${i}: gatsbyImageData(width: 4, formats: [PNG] ${args})`)
  .join("\n")

const sharpWith = (defaults) => ({ resolve: "gatsby-plugin-sharp", options: { defaults } })
const OTHERS = IMAGE_PLUGINS.filter((plugin) => plugin !== "gatsby-plugin-sharp")

const WRAPPER = `exports.createResolvers = ({ createResolvers }) => createResolvers({ ImageSharp: { gatsbyImageData: {
  resolve: (node, args, context, info) => info.originalResolver(node, { placeholder: "blurred", ...args }, context, info),
} } })`

let site

const inFolder = (name, fields) =>
  `${name}: allFile(filter: { relativeDirectory: { eq: "${name}" } }, sort: { base: ASC }) { nodes { image: childImageSharp { ${fields} } } }`

/** The image data of the files that have the field, and of their copies, which lack it. */
async function buildImageData(theme, own, hasPlugin = true) {
  const field = hasPlugin ? "smoothShadow { color }" : ""
  const plugins = ["theme", ...OTHERS, ...own, ...(hasPlugin ? [PLUGIN] : [])]
  site.write({
    "src/pages/index.js": createQueryPage(
      `{ ${inFolder("shadowed", `${FIELDS} ${field}`)} ${inFolder("copies", FIELDS)} }`,
    ),
    "plugins/theme/gatsby-config.js": `module.exports = ${JSON.stringify({ plugins: theme })}`,
    "gatsby-config.js": `module.exports = ${JSON.stringify({ plugins })}`,
  })
  await site.build()
  // A URL holds the digest of its file.
  const { shadowed, copies } = JSON.parse(JSON.stringify(site.data()).replace(/static\/\w+/g, ""))
  return [shadowed, copies].map(({ nodes }) =>
    nodes.map(({ image }) => ({ ...image, smoothShadow: undefined })),
  )
}

beforeAll(async () => {
  const [jpeg, png] = ["progressive.jpg", "navy-and-orange.png"].map(readFixture)
  // With the same bytes, a copy would share the analysis.
  const copy = (bytes) => Buffer.concat([bytes, Buffer.from("copy")])
  site = await Site.create({
    "images/shadowed/a.jpg": jpeg,
    "images/shadowed/b.png": png,
    "images/copies/a.jpg": copy(jpeg),
    "images/copies/b.png": copy(png),
    "plugins/theme/package.json": { name: "theme" },
    "plugins/wrapper/package.json": { name: "wrapper" },
    "plugins/wrapper/gatsby-node.js": WRAPPER,
  })
})

// SitePlugin nodes are ordered by a hash of their options. With this quality, the theme's is first.
test.each([
  [
    "the site blurs what its theme does not",
    ["gatsby-plugin-sharp"],
    [sharpWith({ placeholder: "blurred", quality: 60 })],
  ],
  [
    "the theme blurs and the site is silent",
    [sharpWith({ placeholder: "blurred" })],
    ["gatsby-plugin-sharp"],
  ],
  [
    "the site has a default background",
    [sharpWith({ quality: 70 })],
    [sharpWith({ backgroundColor: "pink" })],
  ],
  ["another plugin chooses the placeholder", [], ["gatsby-plugin-sharp", "wrapper"]],
])("gatsbyImageData is the same with and without the field where %s", async (_, theme, own) => {
  const [withField, without] = await buildImageData(theme, own)
  expect(Object.values(without[0]).filter(Boolean)).toHaveLength(18)
  expect(withField).toEqual(without)
})

test("gatsbyImageData is the same with and without the plugin", async () => {
  const build = (hasPlugin) => buildImageData([], ["gatsby-plugin-sharp"], hasPlugin)
  expect(await build(true)).toEqual(await build(false))
})

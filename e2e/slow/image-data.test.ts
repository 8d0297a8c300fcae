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

async function imageData(theme, own, shadow) {
  site.write({
    "plugins/theme/gatsby-config.js": `module.exports = ${JSON.stringify({ plugins: theme })}`,
    "gatsby-config.js": `module.exports = ${JSON.stringify({
      plugins: ["theme", ...OTHERS, ...own, ...(shadow ? [PLUGIN] : [])],
    })}`,
    "src/pages/index.js": createQueryPage(`{ allFile(sort: { base: ASC }) { nodes {
      image: childImageSharp { ${FIELDS} }
      ${shadow ? "image: childImageSharp { smoothShadow { color } }" : ""}
    } } }`),
  })
  await site.build()
  return site.data().allFile.nodes.map(({ image }) => ({ ...image, smoothShadow: undefined }))
}

beforeAll(async () => {
  site = await Site.create({
    "images/a.jpg": readFixture("progressive.jpg"),
    "images/b.png": readFixture("navy-and-orange.png"),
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
])("gatsbyImageData is the same with and without the plugin where %s", async (_, theme, own) => {
  const without = await imageData(theme, own, false)
  expect(Object.values(without[0]).filter(Boolean)).toHaveLength(18)
  expect(await imageData(theme, own, true)).toEqual(without)
})

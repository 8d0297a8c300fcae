import { resolve } from "node:path"
import { buildSchema, graphql } from "gatsby/graphql"
import { createFakeSite } from "../../../../../../harness/unit/fake-gatsby"
import { runAsBuild } from "../../../../../../harness/unit/run-as-build"
import { fileToImage } from "../../analysis/image"
import { narrowQuery } from "../../deferred/narrow-query"
import { addUnlessDefined } from "../../internals/patch-schema"
import { findImageDataSiblings } from "../../schema/siblings"
import { typeDefinitions } from "../../schema/types"
import { RUN_ID, storeSettings } from "../../settings/node"
import * as plan from "../../shadows/plan"
import { createField } from "."

runAsBuild()

const IMAGE_DATA = `(width: Int, height: Int, aspectRatio: Float, layout: String, cropFocus: String,
  transformOptions: SmoothShadowTransformOptions, imgixParams: JSON, result: JSON): JSON`

const TYPES = `${typeDefinitions}
  scalar JSON
  directive @dontInfer on OBJECT
  interface Node { id: ID! }
  type ImageSharp implements Node { id: ID! gatsbyImageData${IMAGE_DATA} }
  type Asset implements Node { id: ID! gatsbyImage${IMAGE_DATA} }
  type File { childImageSharp: ImageSharp childrenImageSharp: [ImageSharp] }
  type Holder { asset: Asset }
  type Query { image: ImageSharp images: [ImageSharp] node: Node asset: Asset holder: Holder file: File svg: File }`

/** Runs queries against the real field, on a small schema that has Gatsby's names. */
async function createSite(pluginOptions = {}, { others = [], name = "navy-and-orange.png" } = {}) {
  const { api, settings } = await createFakeSite(pluginOptions, others)
  await storeSettings(api, settings, 1)
  const schema = buildSchema(TYPES)
  const field = createField(api, "SmoothShadow!", fileToImage)
  const cmsField = createField(api, "SmoothShadow", async (node) => fileToImage(node))
  for (const type of ["ImageSharp", "File"]) addUnlessDefined(schema, type, field)
  for (const type of ["Asset", "Holder"]) addUnlessDefined(schema, type, cmsField)
  api.actions.createNode({ id: "sharp", internal: { type: "ImageSharp" } })

  const calls = { imageData: 0, nodes: new Set() }
  const image = {
    __typename: "ImageSharp",
    absolutePath: resolve("e2e/fixtures/images", name),
    internal: { contentDigest: name },
    gatsbyImageData: () => ++calls.imageData,
  }
  // The argument `result` stands for what a CMS would answer.
  const asset = { ...image, gatsbyImage: ({ result }) => result }
  const svg = { ...image, internal: { ...image.internal, type: "File" }, children: [] }
  const file = { ...svg, children: ["sharp"], childImageSharp: image, childrenImageSharp: [image] }
  const holder = { ...image, asset }
  const rootValue = { image, images: [image, image, image], node: image, asset, holder, file, svg }
  const nodeModel = { getNodeById: ({ id }) => (calls.nodes.add(id), api.getNode(id)) }
  const run = (source, variableValues?, context?) =>
    graphql({ schema, source, rootValue, variableValues, contextValue: { nodeModel, ...context } })
  const forward = (args, info) => field.resolve(image, args, { nodeModel }, info)
  return { api, schema, calls, run, forward }
}

const RESULT = "{ layers { y color } }"
const FIELD = `smoothShadow(responsive: true) ${RESULT}`
const GREY = "transformOptions: { grayscale: true }"
const DUOTONE = 'transformOptions: { duotone: { highlight: "#fff", shadow: "#f00" } }'

/** The one shadow in a result, wherever it is. */
const findShadow = ({ data, errors }) => errors ?? JSON.stringify(data).match(/"layers":\[.*?\]/)[0]

test.each([
  [`{ image { gatsbyImageData(width: 90, height: 90) ${FIELD} } }`, "width: 90, height: 90"],
  [`{ all: images { ${FIELD} small: gatsbyImageData(width: 90, ${GREY}) } }`, `width: 90, ${GREY}`],
  [`query($w: Int = 90) { image { gatsbyImageData(width: $w) ${FIELD} } }`, "width: 90"],
  [`{ image { gatsbyImageData(width: 90, layout: "fullWidth") ${FIELD} } }`, "scale: 1"],
  [
    `{ ...A ...B } fragment A on Query { image { ${FIELD} } } fragment B on Query { image { gatsbyImageData(width: 90) } }`,
    "width: 90",
  ],
  [
    `{ node { ... on Asset { gatsbyImage(width: 20) } ... on Node { ... on ImageSharp { gatsbyImageData(width: 90) ${FIELD} } } } }`,
    "width: 90",
  ],
  [`{ other: image { gatsbyImageData(width: 20) } image { ${FIELD} } }`, "scale: 1"],
  [
    `{ image { a: gatsbyImageData(width: 20) @include(if: false) b: gatsbyImageData(width: 90) ${FIELD} } }`,
    "width: 90",
  ],
  [
    `{ image { a: gatsbyImageData(width: 90) b: gatsbyImageData(width: 90, transformOptions: { fit: COVER }) ${FIELD} } }`,
    "width: 90",
  ],
  [
    `{ image { gatsbyImageData(width: 800, height: 200) smoothShadow(responsive: true, width: 200) ${RESULT} } }`,
    "width: 200, height: 50",
  ],
  [
    `{ image { a: gatsbyImageData(width: 20, ${GREY}) b: gatsbyImageData(width: 900, ${GREY}) smoothShadow(responsive: true, width: 90) ${RESULT} } }`,
    `width: 90, ${GREY}`,
  ],
  [
    `{ image { gatsbyImageData(width: 90, ${GREY}) smoothShadow(responsive: true, transformOptions: { grayscale: false }) ${RESULT} } }`,
    "width: 90",
  ],
  [
    `{ image { a: gatsbyImageData(width: 90, aspectRatio: 3) b: gatsbyImageData(width: 90, aspectRatio: 3, transformOptions: { cropFocus: ATTENTION }) ${FIELD} } }`,
    "width: 90, aspectRatio: 3",
  ],
  [`{ file { childImageSharp { gatsbyImageData(width: 90) } ${FIELD} } }`, "width: 90"],
  [
    `{ asset { gatsbyImage(width: 20, height: 90, cropFocus: "left") ${FIELD} } }`,
    "width: 20, height: 90, transformOptions: { cropFocus: WEST }",
  ],
  [`{ asset { gatsbyImage(imgixParams: { sat: -100 }) ${FIELD} } }`, GREY],
  [
    `{ asset { gatsbyImage(imgixParams: { w: 90, h: 90, fit: "crop" }) ${FIELD} } }`,
    "width: 90, height: 90",
  ],
  [
    `{ holder { asset { gatsbyImage(width: 900, result: { width: 90, height: 30 }) } ${FIELD} } }`,
    "width: 90, height: 30",
  ],
  [`{ asset { gatsbyImage(width: 20, result: null) ${FIELD} } }`, "scale: 1"],
  [`{ file { childrenImageSharp { gatsbyImageData(width: 90) } ${FIELD} } }`, "width: 90"],
  [`{ svg { childImageSharp { gatsbyImageData(width: 20, ${GREY}) } ${FIELD} } }`, "scale: 1"],
  [`{ image { ... @skip(if: true) { gatsbyImageData(width: 20) } ${FIELD} } }`, "scale: 1"],
  [`{ image { gatsbyImageData(width: 20) smoothShadow ${RESULT} } }`, "scale: 1"],
  [`{ image { gatsbyImageData(width: 20, height: 90, ${GREY}) smoothShadow ${RESULT} } }`, GREY],
  [
    `{ image { gatsbyImageData(${DUOTONE}) smoothShadow(width: 90) ${RESULT} } }`,
    `width: 90, ${DUOTONE}`,
  ],
  [`{ asset { gatsbyImage(imgixParams: { sat: -100 }) smoothShadow ${RESULT} } }`, GREY],
  [
    `{ image { a: gatsbyImageData b: gatsbyImageData(${GREY}) smoothShadow ${RESULT} } }`,
    "scale: 1",
  ],
  [
    `{ image { gatsbyImageData(${GREY}) smoothShadow(transformOptions: { grayscale: false }) ${RESULT} } }`,
    "scale: 1",
  ],
  [
    `{ image { a: gatsbyImageData(width: 96, height: 96) b: gatsbyImageData(width: 96, aspectRatio: 1) c: gatsbyImageData(height: 96, aspectRatio: 1) ${FIELD} } }`,
    "width: 96, height: 96",
  ],
])("%s is as smoothShadow(%s)", async (query, args) => {
  const { api, run } = await createSite()
  const expected = await run(`{ image { smoothShadow(${args}) ${RESULT} } }`)
  expect(findShadow(await run(query))).toBe(findShadow(expected))
  expect(api.logs).toEqual([])
})

test("responsive works from the defaults, and follows those of gatsby-plugin-sharp", async () => {
  const defaults = { width: 90, transformOptions: { grayscale: true } }
  const others = [{ name: "gatsby-plugin-sharp", pluginOptions: { defaults } }]
  const { run } = await createSite({ defaults: { responsive: true } }, { others })
  expect(findShadow(await run(`{ image { gatsbyImageData smoothShadow ${RESULT} } }`))).toBe(
    findShadow(await run(`{ image { smoothShadow(width: 90, ${GREY}) ${RESULT} } }`)),
  )
})

test("image data of two sizes is not followed, and warns once", async () => {
  const fields = `a: gatsbyImageData(width: 20) b: gatsbyImageData(width: 90) ${FIELD}`
  const message = /images\.smoothShadow stands beside .* follows only what they have in common/
  const { api, run } = await createSite()
  const plain = await run(`{ image { smoothShadow ${RESULT} } }`)
  expect(findShadow(await run(`{ images { ${fields} } }`))).toBe(findShadow(plain))
  // Another query worker has a state of its own.
  api.state.messages.clear()
  await run(`{ images { ${fields} } }`)
  expect(api.logs).toEqual([expect.stringMatching(message)])
})

test.each([
  [
    `a: gatsbyImageData(width: 20, ${GREY}) b: gatsbyImageData(width: 900, aspectRatio: 3, ${GREY})`,
    undefined,
  ],
  [
    "a: gatsbyImageData(width: 20) b: gatsbyImageData(width: 900)",
    { transformOptions: { grayscale: true } },
  ],
])(
  "beside %s, with the defaults %j, the transform that they share is followed",
  async (fields, defaults) => {
    const { run } = await createSite(
      {},
      { others: [{ name: "gatsby-plugin-sharp", pluginOptions: { defaults } }] },
    )
    expect(findShadow(await run(`{ image { ${fields} ${FIELD} } }`))).toBe(
      findShadow(await run(`{ image { smoothShadow(${GREY}) ${RESULT} } }`)),
    )
  },
)

test.each([{ fieldName: "shadow" }, undefined])(
  "a site's resolver may forward to the field with %j as its info",
  async (info) => {
    const { forward } = await createSite({ defaults: { responsive: true } })
    expect((await forward({ y: 7 }, info)).layers.at(-1)).toMatchObject({ y: 7, color: "#182868" })
    await expect(forward({ preset: "meduim" }, info)).rejects.toThrow('Did you mean "medium"')
  },
)

test("a field is planned once for all its pictures", async () => {
  const { run } = await createSite()
  const spy = jest.spyOn(plan, "planSiteShadow")
  const { data } = await run(`{ images { gatsbyImageData(width: 90) ${FIELD} } }`)
  expect([data.images.length, spy.mock.calls.length]).toEqual([3, 1])
  spy.mockRestore()
})

test("a fragment that is spread twice at each of 12 levels gives one sibling", async () => {
  const levels = Array.from(
    { length: 12 },
    (_, i) => `fragment F${i} on ImageSharp { ...F${i + 1} ...F${i + 1} }`,
  )
  const { schema, run } = await createSite()
  schema.getType("ImageSharp").getFields().id.resolve = (...call) =>
    findImageDataSiblings(call[3]).length
  const { data } = await run(
    `{ image { id ...F0 } } ${levels.join(" ")} fragment F12 on ImageSharp { gatsbyImageData }`,
  )
  expect(data.image.id).toBe("1")
})

test.each([
  ["progressive.jpg", 1],
  ["rotated.jpg", 2],
])("%s, in three sizes and no crop, is decoded %d times", async (name, count) => {
  const { api, run } = await createSite({}, { name })
  for (const width of [90, 200, 400])
    await run(`{ image { gatsbyImageData(width: ${width}) ${FIELD} } }`)
  expect(api.jobs).toHaveLength(count)
})

test("the narrowed query of a deferred page finds the crop, and runs no image data", async () => {
  const { schema, calls, run } = await createSite()
  const page = `query($ratio: Float) { image { ${FIELD} } ...Data }
    fragment Data on Query { image { gatsbyImageData(aspectRatio: $ratio) } }`
  const { query, variables } = narrowQuery(
    schema,
    page,
    (name) => name === "ImageSharp.smoothShadow",
  )
  const images = []
  const { errors } = await run(
    query,
    { ratio: 3 },
    { smoothShadowCollector: (image) => images.push(image) },
  )
  expect([errors, variables, calls.imageData]).toEqual([undefined, ["ratio"], 0])
  expect(images).toMatchObject([{ view: { crop: { aspectRatio: 3 } } }])
})

const MISTYPED = '{ images { gatsbyImageData smoothShadow(preset: "meduim") { boxShadow } } }'

test("in a build, each query with a mistake has one error", async () => {
  const { run } = await createSite()
  for (let i = 0; i < 2; i++)
    expect((await run(MISTYPED)).errors.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^smoothShadow: preset is "meduim", .* Did you mean "medium"\?$/),
    ])
})

test("in gatsby develop, a mistake gives one warning, keeps the pictures, and is run again by a build", async () => {
  process.env.gatsby_executing_command = "develop"
  const { api, calls, run } = await createSite()
  const { data, errors } = await run(MISTYPED)
  expect(errors).toBeUndefined()
  expect(data.images).toMatchObject(
    [1, 2, 3].map((n) => ({ gatsbyImageData: n, smoothShadow: { boxShadow: "none" } })),
  )
  expect(api.logs).toEqual([
    expect.stringMatching(/^warn .* Did you mean "medium"\? .* build will fail/),
  ])
  expect(calls.nodes).toContain(RUN_ID)
})

test("with onError: fail, an unreadable image is an error that names it", async () => {
  const { run } = await createSite({ onError: "fail" }, { name: "broken/web-page.jpg" })
  const { errors } = await run("{ image { smoothShadow { color } } }")
  expect(errors[0].message).toMatch(
    /smoothShadow: cannot read \S+web-page\.jpg: .*unsupported image format/,
  )
})

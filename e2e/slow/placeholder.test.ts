import { readdirSync } from "node:fs"
import { readDemoPicture, readFixture, createQueryPage, Site } from "../../harness/sites/site"

const kinds = JSON.parse(readFixture("expected.json").toString())
const opaque = [
  ...Object.keys(kinds)
    .filter((name) => !kinds[name].cutout)
    .map((name) => [name, readFixture(name)]),
  ...readdirSync("src/images")
    .filter((name) => name.endsWith(".jpg"))
    .map((name) => [name, readDemoPicture(name)]),
]
const jpegs = opaque.filter(([, bytes]) => bytes[0] === 0xff)

const IMAGE_DATA = `plain: gatsbyImageData(height: 2, formats: [PNG])
  named: gatsbyImageData(height: 2, formats: [PNG], placeholder: DOMINANT_COLOR, backgroundColor: "red")
  none: gatsbyImageData(height: 2, formats: [PNG], placeholder: NONE)`

async function build(fields) {
  const site = await Site.create({
    ...Object.fromEntries(opaque.map(([name, bytes]) => [`images/${name}`, bytes])),
    "src/pages/index.js": createQueryPage(
      `{ allFile(sort: { base: ASC }) { nodes { base childImageSharp { ${fields} } } } }`,
    ),
  })
  await site.build()
  const images = site
    .data()
    .allFile.nodes.map(({ base, childImageSharp }) => ({ base, ...childImageSharp }))
  return { images, decodes: site.decodes() }
}

let alone, together

beforeAll(async () => {
  alone = await build(IMAGE_DATA)
  together = await build(`${IMAGE_DATA} smoothShadow { dominantColor }`)
})

test("dominantColor is the placeholder that Gatsby finds by itself", () => {
  expect(alone.images).toHaveLength(opaque.length)
  expect(
    together.images.map(({ base, smoothShadow }) => [base, smoothShadow.dominantColor]),
  ).toEqual(alone.images.map(({ base, plain }) => [base, plain.backgroundColor]))
})

test("a site that does not ask for the field pays nothing", () => {
  expect(alone.decodes).toEqual({ plugin: 0, gatsby: 2 * opaque.length })
})

test("one decode of a JPEG serves both fields, and changes no image data", () => {
  expect(together.decodes).toEqual({
    plugin: opaque.length,
    gatsby: 2 * (opaque.length - jpegs.length),
  })
  expect(together.images).toEqual(
    alone.images.map((image) => ({ ...image, smoothShadow: expect.anything() })),
  )
})

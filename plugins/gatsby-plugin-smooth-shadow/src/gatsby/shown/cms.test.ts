import { createFakeSite } from "../../../../../harness/unit/fake-gatsby"
import { readCmsPicture } from "./cms"

const GREY = { grayscale: true }
const SHARP = {
  name: "gatsby-plugin-sharp",
  pluginOptions: { defaults: { transformOptions: GREY } },
}

const createCall = (name, interfaces, argumentNames) => ({
  type: { getInterfaces: () => interfaces.map((name) => ({ name })) },
  field: { name, args: argumentNames.map((name) => ({ name })) },
})
const OTHER = createCall("gatsbyImageData", [], [])
const REMOTE_FILE = createCall("gatsbyImage", ["RemoteFile"], [])
const CONTENTFUL = createCall("gatsbyImageData", ["RemoteFile"], ["resizingBehavior"])

let site
beforeAll(async () => (site = await createFakeSite({}, [SHARP])))
afterEach(() => delete process.env.GATSBY_CLOUD_IMAGE_CDN)

const read = (args, imageData?, image = {}, call = OTHER) =>
  readCmsPicture(site, { cropFocus: "center", ...image }, { ...call, args }, imageData)

const result = (layout, width, height, src = "https://cms.test/a.jpg") => ({
  layout,
  width,
  height,
  images: { fallback: { src } },
})

test.each([
  ["arguments of the CMS's own", { imgixParams: {} }, result("constrained", 300, 300), 300, 1],
  ["a full-width crop", { layout: "fullWidth" }, result("fullWidth", 1, 0.25), undefined, 4],
  ["a result rounded to pixels", { aspectRatio: 1.5 }, result("fixed", 100, 67), 100, 1.5],
  ["an ignored height", { width: 90, height: 90 }, result("fixed", 90, 45), 90, 2],
  ["a result that is not known yet", { width: 90, height: 30 }, { images: {} }, 90, 3],
  [
    "imgix's size before the result is known",
    { imgixParams: { w: 90, h: 90, fit: "crop" } },
    undefined,
    90,
    1,
  ],
  [
    "a full-width crop before the result is known",
    { layout: "fullWidth", width: 600, height: 150 },
    undefined,
    undefined,
    4,
  ],
  ...["outside", "max", "clip"].map((fit) => [
    `the fit ${fit}`,
    { width: 600, height: 150, fit },
    undefined,
    600,
    undefined,
  ]),
])("the crop follows %s", (_, args, imageData, width, aspectRatio) => {
  expect(read(args, imageData).size).toEqual({ width, aspectRatio })
})

test.each([
  ["?w=9&sat=-100", true],
  ["?sat=-10", undefined],
])("for a URL that ends in %s, grayscale is %j", (query, expected) => {
  const imageData = result("fixed", 9, 9, `https://cms.test/a.jpg${query}`)
  expect(read({}, imageData).view.grayscale).toBe(expected)
})

test("the defaults of gatsby-plugin-sharp apply only to an asset that it serves", () => {
  const isGrey = (isServedBySharp) => read({}, undefined, { isServedBySharp }).view.grayscale
  expect([isGrey(true), isGrey(false)]).toEqual([true, undefined])
})

test.each([
  ["a RemoteFile with no image CDN", "center", REMOTE_FILE, {}, ""],
  ["a RemoteFile with an image CDN", "north", REMOTE_FILE, {}, "1"],
  ["Contentful with no resizingBehavior", "center", CONTENTFUL, {}, ""],
  ["Contentful with FILL", "north", CONTENTFUL, { resizingBehavior: "fill" }, ""],
  ["any other CMS", "north", OTHER, {}, ""],
])("with cropFocus: TOP, %s is cropped at the %s", (_, focus, call, more, cdn) => {
  process.env.GATSBY_CLOUD_IMAGE_CDN = cdn
  const args = { width: 200, height: 200, cropFocus: "top", ...more }
  expect(read(args, undefined, {}, call).view.crop.cropFocus).toBe(focus)
})

test("a picture that is given no ratio is not cropped, whatever its EXIF data", () => {
  expect(read({ width: 200 }).view.crop).toBeUndefined()
})

import { createFakeGatsby } from "../../../../../harness/unit/fake-gatsby"
import { readCmsDisplay } from "./cms"

const GREY = { grayscale: true }
const api = createFakeGatsby([
  { name: "gatsby-plugin-sharp", pluginOptions: { defaults: { transformOptions: GREY } } },
])
const readCmsCrop = (args, imageData, image = {}) =>
  readCmsDisplay(api, image, args, imageData).display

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
  expect(readCmsCrop(args, imageData)).toEqual({ width, aspectRatio })
})

test.each([
  ["?w=9&sat=-100", { grayscale: true }],
  ["?sat=-10", undefined],
])("a URL that ends in %s has the transforms %j", (query, expected) => {
  const imageData = result("fixed", 9, 9, `https://cms.test/a.jpg${query}`)
  expect(readCmsCrop({}, imageData).transformOptions).toEqual(expected)
})

test("the defaults of gatsby-plugin-sharp apply only to an asset that it serves", () => {
  const read = (isServedBySharp) => readCmsCrop({}, undefined, { isServedBySharp }).transformOptions
  expect([read(true), read(false)]).toEqual([GREY, undefined])
})

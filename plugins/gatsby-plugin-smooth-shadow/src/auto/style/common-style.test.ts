import sharp from "sharp"
import { createFakeSite } from "../../../../../harness/unit/fake-gatsby"
import { runAsBuild } from "../../../../../harness/unit/run-as-build"
import { createScratchFolder } from "../../../../../harness/scratch"
import { getAutoStyle } from "../../gatsby/features/auto-style"
import { BOX_PROPERTY, LIGHT_RGB } from "../shared/names"
import { findCommonStyle } from "./common-style"

runAsBuild()

const GREY = { [BOX_PROPERTY]: "var(--ss-box)" }

/** The styles of some pictures, each given as its colours from left to right. */
async function getStyles(auto, ...pictures) {
  const site = await createFakeSite({ auto })
  const folder = createScratchFolder({})
  const getStyle = async (colors) => {
    const stops = colors.map((color, i) => `<stop offset="${i}" stop-color="${color}"/>`)
    const svg = `<svg width="400" height="300"><linearGradient id="a">${stops.join("")}</linearGradient><rect width="400" height="300" fill="url(#a)"/></svg>`
    const path = `${folder}/${colors.join("")}.png`
    await sharp(Buffer.from(svg)).toFile(path)
    const image = { digest: path, name: path, source: { path } }
    return getAutoStyle(site, image, () => ({ size: {}, view: {} }))
  }
  return Promise.all(pictures.map(getStyle))
}

test("two crops of one teal picture keep the teal", async () => {
  const [main, crop] = await getStyles(true, ["#189890", "#2aa8b8"], ["#189890", "#1c9c98"])
  expect(crop[LIGHT_RGB]).not.toBe(main[LIGHT_RGB])
  expect(findCommonStyle(main, [crop])).toEqual(main)
})

test.each([
  [true, ["#c82828", "#e06010"]],
  [true, ["#182868", "#2040a0"]],
  [true, ["#888", "#444"]],
  [{ source: "ambient" }, ["#c82828", "#e06010"]],
])("under auto: %j, a teal picture and one of %j share a grey shadow", async (auto, colors) => {
  const [main, other] = await getStyles(auto, ["#189890", "#20a040"], colors)
  expect(findCommonStyle(main, [other])).toEqual(GREY)
})

test.each([[{ "--smooth-shadow-filter": "var(--ss-drop)" }], [{}]])(
  "a photo and a picture with the style %j share none",
  (other) => expect(findCommonStyle(GREY, [other])).toBeUndefined(),
)

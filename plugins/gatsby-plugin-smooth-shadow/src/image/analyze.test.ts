import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { differenceEuclidean, oklch } from "culori"
import fc from "fast-check"
import sharp from "sharp"
import { forgePng } from "../../../../harness/unit/forged-png"
import { analyzeImage } from "./index"
import { loadLibrarySharp } from "./sharp"

const fixture = (name) => resolve("e2e/fixtures/images", name)
const expectations = JSON.parse(readFileSync(fixture("expected.json"), "utf8"))

/** The actual colour if it matches, so that a failure shows both. */
function asExpected(actual, expected) {
  const near = (color) => differenceEuclidean("oklab")(actual, color) <= 0.05
  const matches = expected === "neutral" ? oklch(actual).c < 0.03 : [expected].flat().some(near)
  return matches ? actual : expected
}

test(`the library reads with sharp ${sharp.versions.sharp}`, async () => {
  expect(await loadLibrarySharp()).toBe(sharp)
})

test.each(Object.entries(expectations))("%s", async (name, expected) => {
  const { dominantColor, vibrantColor, edges, cutout } = await analyzeImage(fixture(name))
  const actual = { dominant: dominantColor, vibrant: vibrantColor, ...edges }
  for (const key of Object.keys(actual).filter((key) => expected[key])) {
    expect([key, actual[key]]).toEqual([key, asExpected(actual[key], expected[key])])
  }
  expect(cutout).toBe(expected.cutout)
})

test.each(["empty.png", "lfs-pointer.jpg", "web-page.jpg", "gone.jpg"])(
  "%s is named",
  async (name) => {
    await expect(analyzeImage(fixture(`broken/${name}`))).rejects.toThrow(
      `Cannot read ${fixture(`broken/${name}`)}: `,
    )
  },
)

test("a truncated file is read as far as it goes", async () => {
  const path = fixture("broken/truncated.jpg")
  const thumbnail = await sharp(path, { failOn: "none" })
    .resize(200, 200, { fit: "inside" })
    .toBuffer()
  const { r, g, b } = (await sharp(thumbnail).stats()).dominant
  expect((await analyzeImage(path)).dominantColor).toBe(
    `#${Buffer.from([r, g, b]).toString("hex")}`,
  )
})

const quarters = (format, orientation) => {
  const svg = `<svg width="90" height="60"><path d="M0 0H90L45 30" fill="red"/><path d="M90 0V60L45 30" fill="lime"/>
    <path d="M0 60H90L45 30" fill="blue"/><path d="M0 0V60L45 30" fill="yellow"/></svg>`
  return sharp(Buffer.from(svg)).flatten().withMetadata({ orientation }).toFormat(format).toBuffer()
}

test.each([1, 2, 3, 4, 5, 6, 7, 8])("edges follow EXIF orientation %d", async (orientation) => {
  for (const format of ["jpeg", "png", "webp", "tiff"]) {
    const stored = await quarters(format, orientation)
    const { edges } = await analyzeImage(stored)
    const upright = await analyzeImage(await sharp(stored).rotate().png().toBuffer())
    for (const side in edges) expect(edges[side]).toBe(asExpected(edges[side], upright.edges[side]))
  }
})

test.each([
  [1, 2],
  [6, 0.5],
])("under EXIF orientation %d, a wide file has the aspect ratio %d", async (orientation, ratio) => {
  const create = { width: 40, height: 20, channels: 3, background: "red" }
  const jpeg = await sharp({ create }).withMetadata({ orientation }).jpeg().toBuffer()
  expect((await analyzeImage(jpeg)).aspectRatio).toBe(ratio)
})

test("the dominant colour is sharp's, ties and bin borders included", async () => {
  const channel = fc.constantFrom(0, 15, 16, 17, 128, 129, 240, 241, 255)
  await fc.assert(
    fc.asyncProperty(fc.array(channel, { minLength: 12, maxLength: 12 }), async (values) => {
      const raw = { width: 2, height: 2, channels: 3 }
      const png = await sharp(Buffer.from(values), { raw }).png().toBuffer()
      const { r, g, b } = (await sharp(png).stats()).dominant
      expect((await analyzeImage(png)).dominantColor).toBe(
        `#${Buffer.from([r, g, b]).toString("hex")}`,
      )
    }),
    { numRuns: 60 },
  )
})

test("an overwritten file gives its new colour, whatever its name", async () => {
  const folder = mkdtempSync(join(tmpdir(), "smooth-shadow-"))
  const path = join(folder, "photo[page=2]")
  for (const [name, color] of [
    ["white.jpg", "#f8f8f8"],
    ["one-pixel.png", "#c82828"],
  ]) {
    writeFileSync(path, readFileSync(fixture(name)))
    expect((await analyzeImage(path)).dominantColor).toBe(color)
  }
  rmSync(folder, { recursive: true })
})

test("too many pixels are refused from the header alone", async () => {
  await expect(analyzeImage(forgePng(20_000))).rejects.toThrow(
    "over sharp's pixel limit of 268402689 pixels",
  )
})

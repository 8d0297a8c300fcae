import sharp from "sharp"
import { renderView } from "./render-view"
import { readMetadata } from "./thumbnail"

test.each([
  [1200, 800, [200, 133]],
  [5000, 1, [15, 10]],
  [1, 5000, [10, 7]],
])("a crop of %d × %d to 3:2 is rendered at %j, in its colour", async (width, height, size) => {
  const create = { width, height, channels: 3, background: "#c82828" }
  const png = await sharp({ create }).png().toBuffer()
  const view = { crop: { aspectRatio: 1.5, fit: "cover", cropFocus: "attention" } }
  const pixels = await renderView(sharp, png, await readMetadata(sharp, png), view)
  expect([pixels.width, pixels.height]).toEqual(size)
  expect(Array.from(pixels.data.slice(0, 3))).toEqual([200, 40, 40])
})

import { createFakeSite } from "../../../../../harness/unit/fake-gatsby"
import { readSharpPicture } from "./sharp"

async function read(args, ...sharpOptions) {
  const entries = sharpOptions.map((pluginOptions) => ({
    name: "gatsby-plugin-sharp",
    pluginOptions,
  }))
  return readSharpPicture(await createFakeSite({}, entries), { name: "a.jpg" }, args)
}

test.each([
  [
    { width: 300, height: 200 },
    { height: 200, aspectRatio: 1.5 },
  ],
  [
    { width: 300, height: 200 },
    { width: 300, height: 200, aspectRatio: 9 },
  ],
  [{ width: 300 }, { width: 300, height: 50, transformOptions: { fit: "outside" } }].map(
    (args) => ({
      transformOptions: { fit: "inside" },
      ...args,
    }),
  ),
  [{}, { transformOptions: { fit: "cover", cropFocus: 17, rotate: 360, grayscale: false } }],
  [{ transformOptions: { rotate: -90 } }, { transformOptions: { rotate: 270 } }],
  [{ aspectRatio: 2 }, { aspectRatio: 2, backgroundColor: "red", formats: ["avif"] }],
  [{ layout: "fullWidth" }, { layout: "FULL_WIDTH", width: 300, height: 200 }],
])("%j and %j are one picture", async (first, second) => {
  expect(await read(first)).toStrictEqual(await read(second))
})

test("the last entry of gatsby-plugin-sharp that has defaults sets them", async () => {
  const [grey, narrow] = [{ transformOptions: { grayscale: true } }, { width: 90 }].map(
    (defaults) => ({ defaults }),
  )
  expect((await read({}, grey, {})).view.grayscale).toBe(true)
  expect(await read({}, grey, narrow)).toStrictEqual(await read({ width: 90 }))
})

import { fillMarkers, encodeMarker } from "./marker"

const [NAMED, AUTO] = [encodeMarker({ file: "a" }), encodeMarker({ file: "a", isAuto: true })]

test.each([
  [`a:1;${NAMED};b:2`, { "box-shadow": "x" }, "a:1;box-shadow:x;b:2"],
  [NAMED, { "box-shadow": "none", filter: "y" }, "box-shadow:none;filter:y"],
  [`${NAMED};b:2`, {}, "b:2"],
  [`<img style="${AUTO}">`, {}, "<img>"],
  [JSON.stringify(`<img style="${NAMED}">`), {}, '"<img>"'],
  [`a:1;${AUTO}`, {}, "a:1;"],
  [
    AUTO,
    { "--smooth-shadow-filter": "y", "--ss-dark": "z" },
    "--smooth-shadow-filter:y;--ss-dark:z",
  ],
])(
  "a style attribute keeps only the declarations that have a value: %#",
  async (text, style, css) => {
    expect(await fillMarkers(text, async () => style)).toBe(css)
  },
)

test("a marker that MDX has turned into a style object is filled value by value", async () => {
  const json = JSON.stringify(Object.fromEntries(AUTO.split(";").map((each) => each.split(":"))))
  const filled = await fillMarkers(json, async () => ({ "--smooth-shadow": "x" }))
  expect(JSON.parse(filled)).toMatchObject({
    "--smooth-shadow": "x",
    "--smooth-shadow-filter": "",
    "--ss-dark": "",
  })
})

test("an author's text that only looks like a marker stays", async () => {
  const text = "box-shadow:smooth-shadow-box-eyJx;filter:smooth-shadow-drop-eyJx"
  expect(await fillMarkers(text, async () => ({ filter: "y" }))).toBe(text)
})

import { readFileSync } from "node:fs"
import { resolve } from "node:path"
import { hexToRgb } from "../color/hex"
import { parseShadow } from "../index"
import { readTokens } from "./index"

const fixture = (name) => resolve("e2e/fixtures/tokens/kinds", name)
const json = (name) => JSON.parse(readFileSync(fixture(name), "utf8"))
const near = (css) =>
  parseShadow(css).map((layer) => ({ ...layer, opacity: expect.closeTo(layer.opacity, 3) }))

beforeAll(() => jest.spyOn(console, "warn").mockImplementation(() => {}))

test.each(Object.entries(json("expected.json")))("%s", async (name, { theme, shadows }) => {
  const expected = Object.entries(shadows).map(([token, css]) => [token, near(css)])
  expect(await readTokens(fixture(name), { theme })).toEqual(Object.fromEntries(expected))
})

test.each(json("css.json"))("pasted $kind", ({ css, expected }) => {
  // A channel may round either way.
  const channels = ({ color, ...rest }, map = (value) => value) => ({
    ...rest,
    color: hexToRgb(color).map(map),
  })
  const within1 = (value) => expect.closeTo(value, -0.4)
  expect(parseShadow(css).map((layer) => channels(layer))).toEqual(
    near(expected).map((layer) => channels(layer, within1)),
  )
})

import { testPluginOptionsSchema } from "gatsby-plugin-utils"
import { createFakeSite } from "../../../../../harness/unit/fake-gatsby"
import { pluginOptionsSchema } from "../hooks"

const validate = async (options) =>
  (await testPluginOptionsSchema(pluginOptionsSchema, options)).errors

test("no options, and all options, are valid", async () => {
  expect(await validate({})).toEqual([])
  expect(
    await validate({
      defaults: { source: "VIBRANT", kind: "drop", darkBackground: null },
      presets: { card: { y: 4, dark: { css: "0 0 0 1px" } } },
      tokens: {
        files: "a.json",
        dark: { files: ["b.json"], theme: "night" },
        write: { directory: "out" },
      },
      onError: "fail",
    }),
  ).toEqual([])
})

test.each([
  [{ defaults: { blur: -1 } }, "defaults: blur is -1, but must be a number from 0 to 10000."],
  [{ defaults: { color: "{#x}" } }, 'defaults: color is "{#x}"'],
  [{ presets: { card: { dark: { y: "4" } } } }, 'presets.card: dark: y is "4"'],
  [{ presets: { card: 4 } }, "presets.card is 4, but must be a shape"],
  [{ tokens: { write: {} } }, '"tokens.write.directory" is required'],
  [{ onError: "ignore" }, 'onError is "ignore", but must be one of warn, fail.'],
])("%j is refused", async (options, message) => {
  expect(await validate(options)).toEqual([expect.stringContaining(message)])
})

test.each([
  [{ defaults: { preset: "card" } }, 'defaults: preset is "card", but must be one of smooth'],
  [{ presets: { card: { css: "0 2em" } } }, 'presets.card: css: cannot resolve "2em"'],
])("%j is refused before any page asks", async (options, message) => {
  await expect(createFakeSite(options)).rejects.toThrow(message)
})

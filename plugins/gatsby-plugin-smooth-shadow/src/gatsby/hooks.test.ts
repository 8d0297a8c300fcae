import { createFakeGatsby } from "../../../../harness/unit/fake-gatsby"
import { createSchemaCustomization, onPostBootstrap, sourceNodes } from "./hooks"

test("when a theme and its site both list the plugin, only the last entry runs a hook", () => {
  const entries = [{}, {}].map((pluginOptions) => ({
    name: "gatsby-plugin-smooth-shadow",
    pluginOptions,
  }))
  const api = createFakeGatsby(entries)
  const calls = entries.map(({ pluginOptions }) => {
    const createTypes = jest.fn()
    createSchemaCustomization({ ...api, actions: { createTypes } }, pluginOptions)
    return createTypes.mock.calls.length
  })
  expect(calls).toEqual([0, 1])
})

test("a Gatsby that never shows its finished schema gets a warning", async () => {
  const api = createFakeGatsby([{ name: "gatsby-plugin-smooth-shadow" }])
  await sourceNodes(api, {})
  await onPostBootstrap(api, {})
  expect(api.logs).toEqual([expect.stringMatching(/^warn .* version of Gatsby is not supported/)])
})

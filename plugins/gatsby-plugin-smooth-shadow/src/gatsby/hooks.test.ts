import { readdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { createFakeGatsby } from "../../../../harness/unit/fake-gatsby"
import { reportOnce } from "./features/report-once"
import { createSchemaCustomization, onPostBootstrap, onPreBootstrap, sourceNodes } from "./hooks"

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

test("a run removes the files with which the last one claimed its warnings", async () => {
  const api = createFakeGatsby([{ name: "gatsby-plugin-smooth-shadow" }])
  const listClaims = () =>
    readdirSync(api.cache.directory).filter((name) => name.endsWith(".warned"))
  await sourceNodes(api, {})
  reportOnce(api, "warn", "A warning")
  writeFileSync(join(api.cache.directory, "a.copy"), "")
  expect(listClaims()).toHaveLength(1)
  await onPreBootstrap(api, {})
  expect(listClaims()).toEqual([])
  expect(readdirSync(api.cache.directory)).toContain("a.copy")
})

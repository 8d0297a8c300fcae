import { createFakeGatsby } from "../../../../../harness/unit/fake-gatsby"
import { createBuildState } from "../state"
import { markRunFinished } from "./unfinished-runs"
import { readSettingsFile } from "./file"
import { readSettingsNode, SETTINGS_ID, storeSettings } from "./node"

const WARN = { onError: "warn" }

test("queries and webpack read the settings that were stored last", async () => {
  const api = createFakeGatsby()
  for (const settings of [WARN, { onError: "fail" }]) {
    await storeSettings(api, settings, 1)
    expect(readSettingsNode(api.getNode(SETTINGS_ID))).toEqual(settings)
    expect(await readSettingsFile(api.cache)).toEqual(settings)
  }
})

test.each([
  ["nothing has changed", {}, false],
  ["an option has changed", { settings: { onError: "fail" } }, true],
  ["the analysis has a new version", { version: 2 }, true],
  ["the last run was killed", { isKilled: true }, true],
])("if %s, the next run sees a change: %j", async (_, next, hasChanged) => {
  const { settings = WARN, version = 1, isKilled } = next
  const api = createFakeGatsby()
  await storeSettings(api, WARN, 1)
  if (!isKilled) markRunFinished(api)
  expect(await storeSettings({ ...api, state: createBuildState() }, settings, version)).toBe(
    hasChanged,
  )
})

import { createFakeSite } from "../../../../../harness/unit/fake-gatsby"
import { runAsBuild } from "../../../../../harness/unit/run-as-build"
import { ANALYSIS_VERSION } from "../analysis/key"
import { storeSettings } from "../settings/node"
import { auto } from "."

runAsBuild()

test.each([
  ["build-javascript", { app: "" }, []],
  ["build-html", { "render-page": "" }, []],
  [
    "build-javascript",
    { main: "" },
    [expect.stringMatching(/^warn .* cannot find the site's main/)],
  ],
])("in the stage %s with the entries %j, auto logs %j", async (stage, entry, logs) => {
  const { api, settings } = await createFakeSite({ auto: true })
  await storeSettings(api, settings, ANALYSIS_VERSION)
  auto.configureWebpack({
    ...api,
    stage,
    getConfig: () => ({ entry }),
    plugins: { define() {} },
    actions: { setWebpackConfig() {} },
  })
  expect(api.logs).toEqual(logs)
})

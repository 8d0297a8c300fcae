import { createFakeGatsby } from "../../../../../../harness/unit/fake-gatsby"
import { onPreInit } from "./placement"

const MAIN = "gatsby-plugin-smooth-shadow"
const REMARK = `${MAIN}/remark`
const IMAGES = "gatsby-remark-images"

test.each([
  [[MAIN], [IMAGES, REMARK], undefined],
  [[MAIN], [REMARK, IMAGES], `must come after ${IMAGES}`],
  [[MAIN, REMARK], [IMAGES], "belongs in the list of remark plugins"],
  [[], [IMAGES, REMARK], "needs the main plugin too"],
])("with the plugins %j and the remark plugins %j, the error is: %s", (plugins, remark, error) => {
  const toEntries = (names) => names.map((name) => ({ name }))
  const api = createFakeGatsby([
    ...toEntries(plugins),
    { name: "gatsby-transformer-remark", pluginOptions: { plugins: toEntries(remark) } },
  ])
  onPreInit(api)
  expect(api.logs).toEqual(error ? [expect.stringContaining(`panic ${REMARK} ${error}`)] : [])
  if (error && plugins.length)
    expect(api.logs[0]).toContain(`options: { plugins: ["${IMAGES}", "${REMARK}"] }`)
})

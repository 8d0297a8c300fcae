import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { createFakeSite } from "../../../../../harness/unit/fake-gatsby"
import { buildPageAssets } from "../../gatsby/auto-setup/page-assets"

const SAMPLE = join(__dirname, "rules.sample.css")

/** The sample is formatted for reading, so spaces, quotes and the spelling of numbers do not count. */
const normalize = (css) => css.replace(/[\s"]|;\s*(?=})/g, "").replace(/\b0\./g, ".")

test("auto: true gives the rules in rules.sample.css", async () => {
  const { settings } = await createFakeSite({ auto: true })
  const { rules } = buildPageAssets(settings, settings.auto).head
  if (process.env.UPDATE_SAMPLE) writeFileSync(SAMPLE, rules)
  expect(normalize(rules)).toBe(normalize(readFileSync(SAMPLE, "utf8")))
})

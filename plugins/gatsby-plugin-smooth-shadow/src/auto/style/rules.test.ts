import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { transformSync } from "esbuild"
import { createFakeSite } from "../../../../../harness/unit/fake-gatsby"
import { buildPageAssets } from "../../gatsby/auto-setup/page-assets"

const SAMPLE = join(__dirname, "rules.sample.css")

/** The sample is formatted for reading, so spaces, quotes and the spelling of numbers do not count. */
const normalize = (css) => css.replace(/[\s"]|;\s*(?=})/g, "").replace(/\b0\./g, ".")

/** In a selector, a space does count. */
const listSelectors = (css) =>
  transformSync(css, { loader: "css", minifyWhitespace: true }).code.match(/[^{};]+(?={)/g)

test("auto: true gives the rules in rules.sample.css", async () => {
  const { settings } = await createFakeSite({ auto: true })
  const { rules } = buildPageAssets(settings, settings.auto).head
  if (process.env.UPDATE_SAMPLE) writeFileSync(SAMPLE, rules)
  const sample = readFileSync(SAMPLE, "utf8")
  expect(listSelectors(rules)).toEqual(listSelectors(sample))
  expect(normalize(rules)).toBe(normalize(sample))
})

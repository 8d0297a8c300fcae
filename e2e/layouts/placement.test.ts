import { waitForAdapting } from "../../harness/sites/auto-site"
import { describePage, readPage } from "../../harness/browser/painted-shadows"
import { withLayouts } from "../../harness/layouts/with-layouts"
import { CASES, expandExpected } from "./cases"

const show = withLayouts()

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  test.each(cases.map((each) => [each.name, each]))("%s", async (_, layout) => {
    const { page } = await show(layout)
    if (layout.change) {
      await page.evaluate(layout.change)
      await waitForAdapting(page)
    }
    const shadows = describePage(await readPage(page), true)
    expect(shadows).toEqual(expandExpected(layout, shadows))
  })
})

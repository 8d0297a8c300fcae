import { waitForAdapting } from "../../harness/sites/auto-site"
import { createBusyPage, START_COUNTING } from "../../harness/layouts/busy-page"
import { readShadowsAround } from "../../harness/browser/painted-shadows"
import { withLayouts } from "../../harness/layouts/with-layouts"
import { ADDED } from "./cases/parts"

// The script is quiet while nothing near a picture changes.

const show = withLayouts()

const NOTHING = { reads: 0, writes: 0, transitions: 0 }
let page

beforeEach(async () => {
  ;({ page } = await show(createBusyPage(".card { transition: all 0.3s }")))
  expect((await readShadowsAround(page))[0]).toBe(ADDED)
  await page.evaluate(START_COUNTING)
})

async function countAfter(action) {
  await (typeof action === "string" ? page.evaluate(action) : action())
  await waitForAdapting(page)
  return page.evaluate("counts")
}

test.each([
  ["a clock", "tick(), tick()"],
  ["a progress bar", "advance(), advance()"],
  ["a class on an unrelated element", 'document.querySelector("time").className = "late"'],
  ["typing into a controlled input", () => page.locator("input").pressSequentially("hello world")],
])("%s has no picture measured", async (_, action) => {
  expect(await countAfter(action)).toEqual(NOTHING)
})

test.each([
  ["a class on the body", 'document.body.className = "unused"'],
  ["the pointer", () => page.locator(".card").first().hover()],
])("a look after %s writes nothing, and starts no transition", async (_, action) => {
  const { reads, ...others } = await countAfter(action)
  expect([reads > 0, others]).toEqual([true, { writes: 0, transitions: 0 }])
})

test("the script and a site's observer that sets heights do not wake each other", async () => {
  await countAfter(`{
    window.wakes = 0
    const grid = document.querySelector("main")
    const observer = new MutationObserver(() => {
      wakes++
      for (const card of grid.children) card.style.height = "auto"
      for (const card of grid.children) card.style.height = "260px"
      observer.takeRecords()
    })
    observer.observe(grid, { subtree: true, attributes: true })
    grid.className = "even"
  }`)
  const wakes = await page.evaluate("wakes")
  // The script looks at every card once more, which is its chance to wake the observer.
  const { reads } = await countAfter('counts.reads = 0, document.body.className = "unused"')
  expect([wakes > 0, reads > 0, await page.evaluate("wakes")]).toEqual([true, true, wakes])
})

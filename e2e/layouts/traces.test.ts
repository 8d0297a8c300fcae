import { waitForAdapting } from "../../harness/sites/auto-site"
import { COUNT_TIMERS, createEndlessCarousel } from "../../harness/layouts/busy-page"
import { describePage, readPage, readShadowsAround } from "../../harness/browser/painted-shadows"
import { eventually } from "../../harness/process"
import { withLayouts } from "../../harness/layouts/with-layouts"
import { A, CARD, CARD_BOX, FREE, GLOW, inMain, repeat } from "./cases/parts"

// A settled page looks as a fresh load of it would, and nothing waits for ever.

const show = withLayouts()

async function run(page, code) {
  await page.evaluate(code)
  await waitForAdapting(page)
}

test("a card keeps its shadow while a dialog in it shows a larger picture, and afterwards", async () => {
  const { page } = await show(
    {
      css: `${CARD_BOX} .card { border: 1px solid }`,
      html: inMain(`<div class="card">${A}<h3><button onclick="zoom.showModal()">Open</button></h3>
        <dialog id="zoom"><Picture width="400" /></dialog></div>`),
    },
    {},
  )
  for (const key of ["Tab", "Enter", "Escape"]) {
    await page.keyboard.press(key)
    await waitForAdapting(page)
    expect([key, await readShadowsAround(page)]).toEqual([key, { a: CARD }])
  }
})

test("lazy items with content-visibility have their shadows after a scroll to the end and back", async () => {
  const { page } = await show({
    css: "section { content-visibility: auto; contain-intrinsic-size: auto 400px; padding: 100px }",
    html: repeat(14, (picture) => `<section>${picture}</section>`),
  })
  await run(page, "scrollTo(0, 99999)")
  expect((await readShadowsAround(page))[13]).toBe(FREE)
  await run(page, "scrollTo(0, 0)")
  expect(await readShadowsAround(page)).toMatchObject({ 0: FREE, 1: FREE, 2: FREE })
})

test.each(["scale: 0", "opacity: 0", "filter: grayscale(1)"])(
  "a picture that a scroll animates from %s has its shadow once it is in view",
  async (from) => {
    const { page } = await show({
      css: `main { margin: 1000px 0 } @keyframes enter { from { ${from} } }
        .item { width: 200px; animation: enter linear backwards; animation-timeline: view(); animation-range: entry }`,
      html: inMain(`<div class="item">${A}</div>`),
    })
    await run(page, "scrollTo(0, 800)")
    expect(describePage(await readPage(page), true)).toEqual({ a: FREE })
  },
)

test("an endless Swiper gets its shadows, and the timers do not pile up", async () => {
  const { page } = await show(createEndlessCarousel(), {
    prepare: (blank) => blank.addInitScript(COUNT_TIMERS),
  })
  await eventually(async () => expect((await readShadowsAround(page))[2]).toBe(FREE), 20)
  await page.evaluate("timers = 0")
  const start = Date.now()
  await page.waitForTimeout(4500)
  await eventually(async () => expect(await page.evaluate("timers")).toBeGreaterThan(10), 20)
  // One timer asks about twelve times a second whether the slides have stopped.
  expect((await page.evaluate("timers")) / ((Date.now() - start) / 1000)).toBeLessThan(25)
})

test("a theme in an inline variable is followed, while a frame loop writes another beside it", async () => {
  const { page } = await show({ css: "body { background: var(--page) }", html: inMain(A) }, {})
  await page.evaluate(`{
    const { style } = document.documentElement
    const step = (time) => (style.setProperty("--time", time), requestAnimationFrame(step))
    step(0)
    setTimeout(() => style.setProperty("--page", "#111"), 300)
  }`)
  await eventually(async () => expect(await readShadowsAround(page)).toEqual({ a: GLOW }), 10)
})

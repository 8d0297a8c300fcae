import { readFileSync } from "node:fs"
import { parseShadow } from "../../plugins/gatsby-plugin-smooth-shadow/src"
import { waitForAdapting } from "../../harness/sites/auto-site"
import { getComputedValues, waitForFrames } from "../../harness/browser/pages"
import { readShadowsAround } from "../../harness/browser/painted-shadows"
import { withLayouts } from "../../harness/layouts/with-layouts"
import { A, ADDED, CARD, CARD_BOX, COVER, inMain, repeat, SOFT } from "./cases/parts"

// The site's own shadow is never wrong because of us.

const show = withLayouts()

const RING = "rgb(0, 0, 255) 0px 0px 0px 3px"
const FAR_APART = {
  css: `${CARD_BOX} .card { display: block; margin-bottom: 3000px; ${SOFT} }
    .card:hover { box-shadow: 0 4px 16px green } .card:focus { outline: 0; box-shadow: ${RING} }`,
  html: inMain(repeat(2, (picture) => `<a class="card" href="#">${picture}<h3>A title</h3></a>`)),
}

async function run(page, code) {
  await page.evaluate(code)
  await waitForAdapting(page)
}

test("a focus ring shows after each jump between distant cards", async () => {
  const { page } = await show(FAR_APART, {})
  for (const key of ["Tab", "Tab", "Shift+Tab", "Tab"]) {
    await page.keyboard.press(key)
    expect(await getComputedValues(page, ":focus")).toEqual([RING])
    await waitForAdapting(page)
    expect(await getComputedValues(page, ":focus")).toEqual([RING])
  }
})

test.each([
  ["has the focus", `<a class="card" href="#">${A}<h3>A title</h3></a>`, ".card:focus"],
  [
    "holds the focus",
    `<div class="card">${A}<h3><a href="#">A title</a></h3></div>`,
    ".card:focus-within",
  ],
  ["lies in a focused link", `<a href="#">${COVER}</a>`, ":focus-visible .card"],
])("a card that %s shows its ring while the script is stuck", async (_, html, selector) => {
  const css = `${CARD_BOX} .card { display: block; ${SOFT} } ${selector} { box-shadow: ${RING} }`
  const { page } = await show({ css, html: inMain(html) }, {})
  expect(await readShadowsAround(page)).toEqual({ a: ADDED })
  await page.evaluate("void (window.requestAnimationFrame = () => {})")
  await page.keyboard.press("Tab")
  expect(await getComputedValues(page, ".card")).toEqual([RING])
})

test("a card has our shadow again when the focus leaves a link around its second picture", async () => {
  const avatar = '<a href="#"><Picture alt="" width="40" /></a>'
  const html = inMain(`<div class="card">${A}<h3>A title</h3>${avatar}</div>`)
  const { page } = await show({ css: `${CARD_BOX} .card { ${SOFT} }`, html }, {})
  await page.keyboard.press("Tab")
  await run(page, 'document.body.classList.add("unused")')
  await run(page, "document.activeElement.blur()")
  expect(await readShadowsAround(page)).toEqual({ a: ADDED })
})

test("a hover shadow shows on a card that a jump brings under the pointer", async () => {
  const { page } = await show(FAR_APART, {})
  await run(page, "scrollTo(0, 3000)")
  await page.mouse.move(100, 100)
  await run(page, "scrollTo(0, 0)")
  expect((await readShadowsAround(page))[0]).toBe(`${CARD} and #008000`)
})

test("under Dark Reader, a card has the shadow that it has without the plugin", async () => {
  const shadows = []
  for (const withoutPlugin of [true, false]) {
    const layout = { css: `${CARD_BOX} .card { ${SOFT} }`, html: inMain(COVER), withoutPlugin }
    const { page } = await show(layout, {})
    await page.addScriptTag({
      content: readFileSync("node_modules/darkreader/darkreader.js", "utf8"),
    })
    await run(page, "DarkReader.enable()")
    await page.waitForSelector("html[data-darkreader-mode]")
    shadows.push(...(await getComputedValues(page, ".card")))
  }
  expect(shadows).toEqual([expect.stringMatching(/0px 2px 8px/), shadows[0]])
})

test("a header that changes with the scroll does not get our layers taken for the site's", async () => {
  const { page } = await show(
    {
      css: `main { padding: 20px } .card { margin-bottom: 20px; ${SOFT} } h3 { margin: 0; height: 500px }`,
      html: `<header>A site</header><main>${repeat(3, (_, i) => `<div class="card"><Picture alt="${i}" style="width: 100%" /><h3>A title</h3></div>`)}</main>
        <script>onscroll = () => document.querySelector("header").classList.toggle("stuck", scrollY > 150)</script>`,
    },
    { viewport: { width: 375, height: 667 } },
  )
  for (const y of [100, 400, 1200, 2000, 1200, 400, 0]) {
    await page.evaluate(`scrollTo(0, ${y})`)
    await waitForFrames(page)
  }
  await waitForAdapting(page)
  const counts = (await getComputedValues(page, ".card")).map((css) => parseShadow(css).length)
  expect(counts).toEqual([5, 5, 5])
})

test.each(["image.remove()", 'image.style.display = "none"'])(
  "a card whose picture went away by %s, while it was distant, has only its own shadow",
  async (change) => {
    const { page } = await show(FAR_APART, {})
    await run(page, "scrollTo(0, 3000)")
    await run(page, `{ const image = document.querySelector(".gatsby-image-wrapper"); ${change} }`)
    await run(page, "scrollTo(0, 0)")
    expect((await getComputedValues(page, ".card"))[0]).toBe("rgb(128, 128, 128) 0px 2px 8px 0px")
  },
)

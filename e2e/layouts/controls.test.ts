import { parseShadow } from "../../plugins/gatsby-plugin-smooth-shadow/src"
import { waitForAdapting } from "../../harness/sites/auto-site"
import { getComputedValues } from "../../harness/browser/pages"
import { readShadowsAround } from "../../harness/browser/painted-shadows"
import { GLOWS, SHADES } from "../../harness/layouts/shades"
import { withLayouts } from "../../harness/layouts/with-layouts"

const show = withLayouts()

const CSS = "main { padding: 60px } .card { width: 200px; padding: 16px; border: 1px solid silver }"
const PICTURE = ".gatsby-image-wrapper"
const PHOTO = '<main><Picture alt="a" /></main>'
const CUTOUT = '<main><Picture alt="a" src="cutout" /></main>'
const CARD = '<main><div class="card"><Picture alt="a" /><h3>A title</h3></div></main>'
const DARK = "body { background: #18181c }"

/** The grey layers are the site's own. */
async function readOuterLayer(page, selector, property = "box-shadow") {
  return parseShadow((await getComputedValues(page, selector, property))[0]).findLast(
    ({ color }) => color !== "#808080",
  )
}

describe.each([
  ["a photo", { html: PHOTO }, PICTURE],
  ["a photo on a dark page", { html: PHOTO, css: DARK }, PICTURE],
  ["a cut-out", { html: CUTOUT }, PICTURE, "filter"],
  ["a cut-out on a dark page", { html: CUTOUT, css: DARK }, PICTURE, "filter"],
  ["a card", { html: CARD }, ".card"],
  ["a photo, with adapt: false", { html: PHOTO, auto: { adapt: false } }, PICTURE],
  ["a cut-out, with adapt: false", { html: CUTOUT, auto: { adapt: false } }, PICTURE, "filter"],
  ["an ambient preset", { html: PHOTO, auto: { preset: "medium", source: "ambient" } }, PICTURE],
  ["a site's own dark mode", { html: PHOTO, auto: { darkBackground: "#111" } }, PICTURE],
])("on %s", (_, layout, caster, property = "box-shadow") => {
  test("the controls multiply the opacity and the lengths", async () => {
    const { page } = await show({ ...layout, css: CSS + (layout.css ?? "") })
    const plain = await readOuterLayer(page, caster, property)
    expect(plain.opacity * plain.blur).toBeGreaterThan(0)
    await page.addStyleTag({
      content: "main { --smooth-shadow-strength: 0.5; --smooth-shadow-scale: 2 }",
    })
    const lengths = ["x", "y", "blur", "spread"].map((name) => [
      name,
      expect.closeTo(2 * plain[name], 1),
    ])
    expect(await readOuterLayer(page, caster, property)).toEqual({
      ...plain,
      ...Object.fromEntries(lengths),
      opacity: expect.closeTo(plain.opacity / 2, 1.7),
    })
  })
})

test("at a strength of 0 nothing of ours is painted, and a card has its own shadow again", async () => {
  const { page } = await show({
    css: `${CSS} body { --smooth-shadow-strength: 0 } .card { box-shadow: 0 2px 8px gray }`,
    html: `${CARD}<main><Picture alt="b" src="mark" /></main>${CUTOUT}`,
  })
  const withRules = await page.screenshot()
  await page.evaluate("document.styleSheets[0].disabled = true")
  expect(withRules.equals(await page.screenshot())).toBe(true)
})

test("a control that is set on a picture reaches the card that casts for it", async () => {
  const { page } = await show({
    css: `${CSS} ${PICTURE} { --smooth-shadow-scale: 1.5 }`,
    html: CARD,
  })
  expect((await readOuterLayer(page, ".card")).y).toBe(15)
})

test.each(["box-shadow", "--smooth-shadow-scale"])(
  "a hover lift needs no !important, and follows a transition of %s",
  async (property) => {
    const lift = `.card { box-shadow: 0 2px 8px gray; transition: ${property} 100s linear } .card:hover { --smooth-shadow-scale: 2 }`
    const { page } = await show({ css: CSS + lift, html: CARD }, {})
    // This ends the transition from the card's own shadow to ours.
    await page.evaluate("document.getAnimations().forEach((each) => each.finish())")
    await page.hover(".card")
    await waitForAdapting(page)
    await page.evaluate("document.getAnimations().forEach((each) => (each.currentTime = 50_000))")
    expect((await readOuterLayer(page, ".card")).y).toBeCloseTo(15, 0)
  },
)

test("a site's own rules can use the colour and the shadow, under except too", async () => {
  const { page } = await show({
    auto: { except: [".own", "nav"] },
    css: `${CSS} .night { background: #111 } ${PICTURE} { color: var(--smooth-shadow-color) }
      .own [style*="--smooth-shadow:"] { box-shadow: var(--smooth-shadow) }
      .own [style*="--smooth-shadow-filter:"] { filter: var(--smooth-shadow-filter) }`,
    html: `<main class="own"><Picture alt="a" /><Picture alt="b" src="cutout" /></main><main class="night"><Picture alt="c" /></main>`,
  })
  expect(await readShadowsAround(page)).toMatchObject({
    a: `picture box ${SHADES.navy}`,
    b: `picture drop ${SHADES.navy}`,
  })
  const colors = await getComputedValues(page, PICTURE, "color")
  expect(colors.map((color) => parseShadow(`0 0 ${color}`)[0])).toMatchObject(
    [SHADES.navy, SHADES.navy, GLOWS.navy].map((color) => ({ color, opacity: 1 })),
  )
})

test.each([
  ["mark", "", "#000000"],
  ["mark", DARK, undefined],
  ["black", "", undefined],
  ["black", DARK, "#ffffff"],
])("the picture %s under %j has the hairline %s", async (src, css, color) => {
  const { page } = await show({
    css: CSS + css,
    html: `<main><Picture alt="a" src="${src}" /></main>`,
  })
  const layers = parseShadow((await getComputedValues(page, PICTURE))[0])
  expect(layers.find(({ blur, opacity }) => !blur && opacity)?.color).toBe(color)
})

test("source: vibrant keeps the full colour, which is toned for a dark page", async () => {
  const { page } = await show({
    auto: { source: "vibrant" },
    css: `${CSS} .night { background: #111 }`,
    html: `${PHOTO}<main class="night"><Picture alt="b" /></main>`,
  })
  expect(await readShadowsAround(page)).toEqual({
    a: "picture box #182868",
    b: "picture box #536bb1",
  })
  expect((await readOuterLayer(page, PICTURE)).opacity).toBe(0.6)
})

test.each([".card:hover", `${PICTURE}:hover`])(
  "a control on %s grows our part, beside the site's hover shadow",
  async (selector) => {
    const css = `${CSS} .card { box-shadow: 0 1px 5px gray } .card:hover { box-shadow: 0 8px 26px gray }
      ${selector} { --smooth-shadow-scale: 1.6 }`
    const { page } = await show({ css, html: CARD }, {})
    await page.hover(PICTURE)
    await waitForAdapting(page)
    const layers = parseShadow((await getComputedValues(page, ".card"))[0])
    expect(layers.slice(-2).map(({ y }) => y)).toEqual([16, 8])
    await page.mouse.move(0, 0)
    await waitForAdapting(page)
    expect((await readOuterLayer(page, ".card")).y).toBe(10)
  },
)

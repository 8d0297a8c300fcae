import sharp from "sharp"
import { parseShadow } from "../../plugins/gatsby-plugin-smooth-shadow/src"
import { waitForAdapting } from "../../harness/sites/auto-site"
import { getComputedValues } from "../../harness/browser/pages"
import { readShadowsAround } from "../../harness/browser/painted-shadows"
import { SHADES } from "../../harness/layouts/shades"
import { withLayouts } from "../../harness/layouts/with-layouts"

// How dark a shadow is, alone and beside the site's own.

const show = withLayouts()

const CSS =
  "main { padding: 60px } .card { width: 200px; background: #fafafa } h3 { margin: 0; padding: 16px }"
const photo = (src = "navy") => `<main><Picture alt="a" src="${src}" class="caster" /></main>`
const CARD = '<main><div class="card caster"><Picture alt="a" /><h3>A title</h3></div></main>'
const QUIET = ".card { box-shadow: 0 1px 5px #0003 }"
const LIFT = "{ box-shadow: 0 8px 26px #0002 }"

const readLayers = async (page) => parseShadow((await getComputedValues(page, ".caster"))[0])

/** The opacity of our outermost layer, which is the only one that is 10px down. */
const readOpacity = async (page) => (await readLayers(page)).find(({ y }) => y === 10).opacity

test.each([
  ["a colourful picture", { html: photo() }, 0.5],
  ["a white screenshot", { html: photo("mark") }, 0.25],
  ["a white screenshot, with adapt: false", { html: photo("mark"), auto: { adapt: false } }, 0.25],
  [
    "a white screenshot on a dark page",
    { html: photo("mark"), css: "body { background: #111 }" },
    0.5,
  ],
  ["a faintly coloured picture", { html: photo("lilac") }, 0.4],
  ["a picture on red", { html: photo(), css: "main { background: #c52a52 }" }, 0.3],
  ["a white screenshot on red", { html: photo("mark"), css: "main { background: #c52a52 }" }, 0.3],
  ["a card with text", { html: CARD }, 0.35],
  ["a card with a quiet shadow", { html: CARD, css: QUIET }, 0.28],
  [
    "a card with a heavy shadow",
    { html: CARD, css: ".card { box-shadow: 0 20px 40px #0005 }" },
    0.11,
  ],
  ["a card under the site's opacity", { html: CARD, css: QUIET, auto: { opacity: 0.4 } }, 0.4],
  ["a screenshot under the site's opacity", { html: photo("mark"), auto: { opacity: 0.4 } }, 0.4],
])("the shadow of %s has its weight", async (_, layout, expected) => {
  const { page } = await show({ ...layout, css: CSS + (layout.css ?? "") })
  expect(await readOpacity(page)).toBeCloseTo(expected, 1.7)
})

/** The sum of what the shadows take from the white page, in a line of pixels under the card. */
async function measureDarkness(page) {
  const { x, y, width, height } = await page.locator(".card").boundingBox()
  const clip = { x: x + width / 2, y: y + height, width: 1, height: 50 }
  const pixels = await sharp(await page.screenshot({ clip }))
    .greyscale()
    .raw()
    .toBuffer()
  return pixels.reduce((sum, level) => sum + 255 - level, 0)
}

test.each([
  ["the pointer", `${QUIET} .card:hover ${LIFT}`],
  ["a class", `${QUIET} .card.lifted ${LIFT}`],
])("a card that %s lifts looks higher than at rest", async (name, css) => {
  const { page } = await show({ css: CSS + css, html: CARD }, {})
  const [atRest, opacity] = [await measureDarkness(page), await readOpacity(page)]
  if (name === "the pointer") await page.hover(".card")
  else await page.locator(".card").evaluate((card) => card.classList.add("lifted"))
  await waitForAdapting(page)
  // A class gives the weight that a fresh load would have.
  if (name === "the pointer") expect(await readOpacity(page)).toBe(opacity)
  expect(await measureDarkness(page)).toBeGreaterThan(atRest * 1.05)
})

test("the site's transition runs both ways, and no frame lacks either shadow", async () => {
  const css = `${CSS} ${QUIET} .card { transition: box-shadow 0.6s linear } .card:hover ${LIFT}`
  const { page } = await show({ css, html: CARD }, {})
  const finish = () => page.waitForFunction("!document.getAnimations().length")
  await finish()
  const ours = (await readLayers(page)).slice(0, -1)
  await page.evaluate(`window.samples = []
    const request = requestAnimationFrame.bind(window)
    const sample = () => (samples.push(getComputedStyle(document.querySelector(".card")).boxShadow), request(sample))
    sample()`)
  for (const x of [100, 600]) {
    await page.mouse.move(x, 100)
    await waitForAdapting(page)
    await finish()
  }
  const frames = (await page.evaluate("samples")).map((each) => parseShadow(each))
  for (const layers of frames) expect(layers.slice(0, -1)).toEqual(ours)

  const blurs = frames.map((layers) => layers.at(-1).blur)
  const top = blurs.indexOf(26)
  for (const rise of [blurs.slice(0, top + 1), blurs.slice(top).reverse()]) {
    expect(rise).toEqual([...rise].sort((a, b) => a - b))
    expect([rise[0], rise.some((blur) => blur > 5 && blur < 26)]).toEqual([5, true])
  }
})

describe("in an old browser", () => {
  /** Gives a feature of CSS a name that the browser does not know. */
  const without = (feature) => ({
    prepare: (page) =>
      page.route("**/*.html", async (route) => {
        const body = await (await route.fetch()).text()
        await route.fulfill({
          contentType: "text/html",
          body: body.replaceAll(feature, `${feature}x`),
        })
      }),
  })

  test("without @layer, a round picture has a round shadow, and a cut-out none", async () => {
    const html = `${photo()}<main><Picture alt="b" src="cutout" /></main>`
    const { page } = await show(
      { css: `${CSS} img { border-radius: 50% }`, html },
      without("@layer"),
    )
    expect(await readShadowsAround(page)).toEqual({ a: `picture box ${SHADES.navy}`, b: "none" })
    expect(await getComputedValues(page, ".caster", "border-radius")).toEqual(["50%"])
  })

  test.each([true, false])(
    "without light-dark(), and with adapt: %s, the site's own shadow stays",
    async (adapt) => {
      const css = `${CSS} .caster { box-shadow: 0 2px 8px gray }`
      const auto = { darkBackground: "#111", adapt }
      const { page } = await show({ css, html: photo(), auto }, without("light-dark"))
      expect(await getComputedValues(page, ".caster")).toEqual([
        "rgb(128, 128, 128) 0px 2px 8px 0px",
      ])
    },
  )
})

import { buildSync } from "esbuild"
import { getCardStyle, smoothShadow } from "../../plugins/gatsby-plugin-smooth-shadow/src"
import { withBrowser } from "../../harness/browser/with-browser"
import { RECOMMENDED_DEFAULTS } from "../../src/demo-options"

// What the browser's console says of the field's shadows, under `gatsby develop`.

const open = withBrowser()
const [{ text: SCRIPT }] = buildSync({
  entryPoints: ["plugins/gatsby-plugin-smooth-shadow/src/develop/report-problems.ts"],
  bundle: true,
  write: false,
}).outputFiles

const CSS = `body { margin: 0 } section { margin: 40px; width: 300px }
  .card, .crop, .wide { overflow: hidden } .card { background: #eee } p { margin: 0; padding: 30px }
  .strip { display: flex; gap: 40px; overflow-x: auto } .strip > * { flex: none; width: 200px }
  .picture { height: 150px } img { display: block; width: 100%; height: 100% }
  .casts { box-shadow: var(--smooth-shadow-card), 0 0 0 1px #ddd }
  .casts:focus { box-shadow: 0 0 0 4px blue }
  .behind::after { content: ""; box-shadow: var(--smooth-shadow-card) }
  .shadow-sm { box-shadow: 0 2px 4px #00000013 !important }
  .round img { border-radius: 12px } .rounded { border-radius: 12px } .circle img { border-radius: 50% }`

const cast = (options) => smoothShadow("navy", { ...RECOMMENDED_DEFAULTS, ...options })
const writeStyle = ({ style }) => `box-shadow:${style.boxShadow};filter:${style.filter}`
const FILTER = { kind: "drop" }

const createPicture = (alt, options?, classes = "") =>
  `<div class="picture${classes}" style="${writeStyle(cast(options))}"><img alt="${alt}"></div>`
const createClippingCard = (alt, options?) =>
  `<div class="card">${createPicture(alt, options)}<p>Some text</p></div>`
const COVER = '<div class="picture"><img alt="A"></div><p>Some text</p>'

function createCard(classes, smoothShadow = cast({}), content = COVER) {
  const style = Object.entries(getCardStyle({ smoothShadow }))[0].join(":")
  return `<div class="${classes}" tabindex="0" style="${style}">${content}</div>`
}

const inSection = (html, attributes = "") => `<section ${attributes}>${html}</section>`
const A = createPicture("A")

/** Returns a function that lets the script's timer run, and gives all the messages so far. */
async function show(html) {
  const { page, errors } = await open()
  await page.clock.install()
  await page.setContent(`<!doctype html><style>${CSS}</style>${html}`)
  await page.evaluate(
    `window.warnings = []; console.warn = (_, text) => warnings.push(text); ${SCRIPT}`,
  )
  async function readReports() {
    await page.clock.runFor(1500)
    expect(errors).toEqual([])
    return page.evaluate("warnings")
  }
  return { page, readReports }
}

const STEPS = /smoothShadow { cardShadow }[^]*getCardStyle\(cover\)[^]*var\(--smooth-shadow-card\)/
const withSteps = (start) => new RegExp(`${start}[^]*${STEPS.source}`)
const IN_CARD = withSteps('"A" is cut off by <div class="card">')
const NO_RULE = /has --smooth-shadow-card.*box-shadow: var\(--smooth-shadow-card\)\n.*!important/

test.each([
  ["a card", inSection(createClippingCard("A")), IN_CARD],
  ["a card, with the long shape", inSection(createClippingCard("A", { preset: null })), IN_CARD],
  [
    "a list of cards",
    inSection(["A", "B"].map((alt) => createClippingCard(alt)).join("")),
    IN_CARD,
  ],
  [
    "a crop further out",
    inSection(`<a><div>${A}</div></a>`, 'class="crop"'),
    withSteps('by <section class="crop">'),
  ],
  ["a banner's frame", `<div class="wide">${A}</div>`, withSteps('by <div class="wide">')],
  [
    "a column that clips",
    inSection(`${A}<p>Some text</p>`, 'class="crop"'),
    /by <section class="crop">. Add padding to that element: \dpx at the top, 14px at each side\.$/,
  ],
  [
    "an absolute picture in a positioned clip",
    inSection(
      `<div style="position:absolute;width:300px">${A}</div>`,
      'class="crop" style="position:relative;height:150px"',
    ),
    /cut off by .*class="crop"/,
  ],
  [
    "a clip-path that is open only above",
    inSection(A, 'style="clip-path:inset(-60px 0 0)"'),
    /cut off by .*<section>/,
  ],
  [
    "a round picture",
    inSection(A, 'class="round"'),
    /"A" has round corners.* Give <div class="picture"> .*border-radius: 12px$/,
  ],
  [
    "a circle in a rounded wrapper",
    inSection(createPicture("A", {}, " rounded"), 'class="circle"'),
    /border-radius: 50%$/,
  ],
  [
    "a round cover in a card without a background",
    inSection(createCard("casts round")),
    /Give <div class="casts round"> .*border-radius: 12px$/,
  ],
  [
    "a filter on a card",
    inSection(`<article style="${writeStyle(cast(FILTER))}">${COVER}</article>`),
    withSteps("<article> has the filter"),
  ],
  [
    "a card in a link that crops it",
    inSection(`<a class="crop" style="display:block">${createCard("card casts")}</a>`),
    /by <a class="crop">. That element is the real card, so move getCardStyle/,
  ],
  ["a card without the rule", inSection(createCard("card")), NO_RULE],
  ["a card with a utility", inSection(createCard("card casts shadow-sm")), NO_RULE],
  [
    "a black card shadow under a black utility",
    inSection(createCard("card casts shadow-sm", cast({ background: "green" }))),
    NO_RULE,
  ],
])("%s is reported once", async (_, html, message) => {
  const { readReports } = await show(html)
  expect(await readReports()).toEqual([expect.stringMatching(message)])
})

test.each([
  ["a carousel", inSection(A.repeat(4), 'class="strip"')],
  ["a carousel of cards", inSection(createCard("card casts").repeat(4), 'class="strip"')],
  [
    "a slider",
    inSection(`<div class="strip" style="overflow:visible">${A + A}</div>`, 'class="crop"'),
  ],
  ["a scrolling box", inSection(A.repeat(4), 'style="height:200px;overflow-y:auto"')],
])("the padding that is asked of %s gives the shadow room", async (_, html) => {
  const messages = await (await show(html)).readReports()
  expect(messages).toEqual([
    expect.stringMatching(/by <section.*Add padding.* 1[45]px at each side/),
  ])
  const [top, side] = ["top", "side"].map(
    (word) => new RegExp(`(\\d+)px at \\w+ ${word}`).exec(messages[0])[1],
  )
  // In the scrolling box, only the last picture lacks room below.
  const bottom = /(\d+)px at the bottom/.exec(messages[0])?.[1] ?? 24
  const padded = `<style>section { padding: ${top}px ${side}px ${bottom}px }</style>${html}`
  expect(await (await show(padded)).readReports()).toEqual([])
})

test.each([
  ["a free picture", inSection(A)],
  ["a padded card", inSection(A, 'class="card" style="padding:24px"')],
  ["a shadow that is not responsive", inSection(createClippingCard("A", { responsive: false }))],
  ["a filter in a card", inSection(createClippingCard("A", FILTER))],
  ["a page that clips at the window", `<div class="wide">${A}<p>Some text</p></div>`],
  [
    "a fixed layer in a card",
    inSection(
      `Text<div style="position:fixed;inset:30px auto auto 30px;width:400px">${A}</div>`,
      'class="card"',
    ),
  ],
  [
    "an absolute picture in a clip that has no position",
    inSection(
      `<div style="position:absolute;width:300px">${A}</div>`,
      'class="crop" style="height:150px"',
    ),
  ],
  ["a clip with a margin", inSection(A, 'style="overflow:clip;overflow-clip-margin:60px"')],
  ["a clip-path outside the box", inSection(A, 'style="clip-path:inset(-60px)"')],
  [
    "a round picture in a round wrapper",
    inSection(createPicture("A", {}, " rounded"), 'class="round"'),
  ],
  ["a round picture with a filter", inSection(createPicture("A", FILTER), 'class="round"')],
  ["a round cover on a card's background", inSection(createCard("card casts round"))],
  ["a card with the rule", inSection(createCard("card casts"))],
  [
    "a card in dark mode",
    inSection(
      createCard("card casts", cast({ darkBackground: "#111" })),
      'style="color-scheme:dark"',
    ),
  ],
  ["a card without a cover", inSection(createCard("card", null))],
  [
    "a link whose child has the rule",
    inSection(createCard("link", cast({}), `<div class="casts">${COVER}</div>`)),
  ],
  ["a card whose pseudo-element has the rule", inSection(createCard("behind"))],
  [
    "a card that shows its focus ring",
    `${inSection(createCard("card casts"))}<script>document.querySelector(".casts").focus()</script>`,
  ],
])("%s is not reported", async (_, html) => {
  const { readReports } = await show(
    html + inSection(createClippingCard("Control"), 'class="control"'),
  )
  expect(await readReports()).toEqual([expect.stringContaining('"Control"')])
})

test("a card that appears later is reported, unless its place has been", async () => {
  const { page, readReports } = await show(
    `${inSection(createClippingCard("A"))}<aside hidden style="width:300px">${createClippingCard("100%s")}</aside>`,
  )
  expect(await readReports()).toHaveLength(1)
  await page.evaluate((card) => {
    document.querySelector("section").insertAdjacentHTML("beforeend", card)
    document.querySelector("aside").hidden = false
  }, createClippingCard("B"))
  expect((await readReports()).map((text) => /"(.*?)"/.exec(text)[1])).toEqual(["A", "100%s"])
})

test("checking a card does not start another check", async () => {
  const { page, readReports } = await show(inSection(createCard("card casts")))
  await readReports()
  await page.evaluate(
    "changes = 0; new MutationObserver(() => changes++).observe(document.head, { childList: true })",
  )
  await readReports()
  expect(await page.evaluate("changes")).toBe(0)
})

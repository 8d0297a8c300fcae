import { buildSync } from "esbuild"
import { smoothShadow } from "../../plugins/gatsby-plugin-smooth-shadow/src"
import { withBrowser } from "../../harness/browser/with-browser"
import { RECOMMENDED_DEFAULTS } from "../../src/demo-options"

// The report of clipped shadows in the console, under `gatsby develop`.

const open = withBrowser()
const [{ text: SCRIPT }] = buildSync({
  entryPoints: ["plugins/gatsby-plugin-smooth-shadow/src/develop/report-clipped.ts"],
  bundle: true,
  write: false,
}).outputFiles

const CSS = `body { margin: 0 } section { margin: 40px; width: 300px }
  .card, .crop, .strip, .wide { overflow: hidden } .strip { display: flex; padding: 40px 0 }
  .picture { flex: none; height: 150px } .strip .picture { width: 200px; margin: 0 40px }`

function createPicture(alt, options = RECOMMENDED_DEFAULTS) {
  const { boxShadow, filter } = smoothShadow("navy", options).style
  return `<div class="picture" style="box-shadow:${boxShadow};filter:${filter}"><img alt="${alt}"></div>`
}
const createCard = (alt, options?) =>
  `<div class="card">${createPicture(alt, options)}<p>Some text</p></div>`

/** Returns a function that lets the script's timer run, and gives each picture that was reported with its ancestor. */
async function show(html) {
  const { page } = await open()
  await page.clock.install()
  await page.setContent(`<!doctype html><style>${CSS}</style>${html}`)
  await page.evaluate(
    `window.warnings = []; console.warn = (_, text) => warnings.push(text); ${SCRIPT}`,
  )
  async function readReports() {
    await page.clock.runFor(1500)
    const warnings = await page.evaluate("warnings")
    for (const text of warnings) expect(text).toMatch(/Put the style on that element.*"A card"/)
    return warnings.map((text) => /of "(.*)" is mostly cut off by (<.*?>)/.exec(text).slice(1))
  }
  return { page, readReports }
}

test.each([
  ["a card", `<section>${createCard("A")}</section>`, "card"],
  [
    "a card, with the long shape",
    `<section>${createCard("A", { responsive: true })}</section>`,
    "card",
  ],
  [
    "a list of cards",
    `<section>${["A", "B", "C"].map((alt) => createCard(alt)).join("")}</section>`,
    "card",
  ],
  [
    "a crop further out",
    `<section class="crop"><a><div>${createPicture("A")}</div></a></section>`,
    "crop",
  ],
  ["a banner's frame", `<div class="wide">${createPicture("A")}</div>`, "wide"],
])("%s is reported once", async (_, html, name) => {
  const { readReports } = await show(html)
  expect(await readReports()).toEqual([["A", expect.stringContaining(`class="${name}"`)]])
})

test.each([
  ["a free picture", `<section>${createPicture("A")}</section>`],
  ["a padded card", `<section class="card" style="padding:24px">${createPicture("A")}</section>`],
  ["a shadow that is not responsive", `<section>${createCard("A", {})}</section>`],
  [
    "a filter",
    `<section>${createCard("A", { responsive: true, preset: "soft", kind: "drop" })}</section>`,
  ],
  [
    "a page that clips at the window",
    `<div class="wide">${createPicture("A")}<p>Some text</p></div>`,
  ],
  ["a carousel with room", `<section class="strip">${createPicture("A").repeat(4)}</section>`],
  [
    "a fixed layer in a card",
    `<section class="card">Text<div style="position:fixed;inset:30px auto auto 30px;width:400px">${createPicture("A")}</div></section>`,
  ],
])("%s is not reported", async (_, html) => {
  const { readReports } = await show(
    `${html}<section class="control">${createCard("Control")}</section>`,
  )
  expect(await readReports()).toEqual([["Control", '<div class="card">']])
})

test("a card that appears later is reported, unless its place has been", async () => {
  const { page, readReports } = await show(
    `<section>${createCard("A")}</section><aside hidden style="width:300px">${createCard("100%s")}</aside>`,
  )
  expect(await readReports()).toHaveLength(1)
  await page.evaluate((card) => {
    document.querySelector("section").insertAdjacentHTML("beforeend", card)
    document.querySelector("aside").hidden = false
  }, createCard("B"))
  expect((await readReports()).map(([alt]) => alt)).toEqual(["A", "100%s"])
})

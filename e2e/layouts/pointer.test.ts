import { waitForAdapting } from "../../harness/sites/auto-site"
import { readShadowsAround } from "../../harness/browser/painted-shadows"
import { SHADES } from "../../harness/layouts/shades"
import { withLayouts } from "../../harness/layouts/with-layouts"

const show = withLayouts()

const OURS = `box ${SHADES.navy}`
const AT_REST = `card ${OURS} and #808080`
const LIFTED = `${OURS} and #008000`
const CSS = "main { padding: 60px } .card { display: block; width: 200px }"
const CARD = '<main><a class="card" href="#a"><Picture alt="a" /></a></main>'
const SOFT = ".card { box-shadow: 0 2px 8px gray }"
const LIFT = "{ box-shadow: 0 4px 16px green }"
const FADE = ".card, .gatsby-image-wrapper { transition: all 0.05s }"

async function readSettled(page) {
  await waitForAdapting(page)
  return (await readShadowsAround(page)).a
}

async function leave(page) {
  await page.mouse.move(0, 0)
  await page.locator(".card").blur()
}

test.each([
  [
    "a card's hover shadow shows, with ours",
    "hover",
    `${SOFT} .card:hover ${LIFT}`,
    `card ${LIFTED}`,
    AT_REST,
  ],
  [
    "it shows through a transition",
    "hover",
    `${SOFT} ${FADE} .card:hover ${LIFT}`,
    `card ${LIFTED}`,
    AT_REST,
  ],
  [
    "a card's focus shadow shows",
    "focus",
    `${SOFT} .card:focus ${LIFT}`,
    `card ${LIFTED}`,
    AT_REST,
  ],
  ["ours stays on a card without a hover rule", "hover", SOFT, AT_REST, AT_REST],
  ["it stays through a transition", "hover", SOFT + FADE, AT_REST, AT_REST],
  [
    "a picture's hover shadow shows, with ours",
    "hover",
    `.card > :hover ${LIFT}`,
    `picture ${LIFTED}`,
    `picture ${OURS}`,
  ],
  [
    "so does one that the link around the picture turns on",
    "hover",
    `.card { padding-right: 600px } .card:hover > * ${LIFT}`,
    `picture ${LIFTED}`,
    `picture ${OURS}`,
  ],
  [
    "a card that has a shadow only under the pointer leaves ours on its picture",
    "hover",
    `.card:hover ${LIFT}`,
    `picture ${OURS} + card box #008000`,
    `picture ${OURS}`,
  ],
  ["ours stays on a picture without one", "hover", "", `picture ${OURS}`, `picture ${OURS}`],
  [
    "a picture that is grey until it is hovered stays without ours",
    "hover",
    `${FADE} .card > :not(:hover) { filter: grayscale(1) }`,
    "none",
    "picture grayscale(1)",
  ],
])("%s", async (_, action, css, during, after) => {
  const { page } = await show({ css: CSS + css, html: CARD })
  await page.locator(".card")[action]()
  expect(await readSettled(page)).toBe(during)
  await leave(page)
  expect(await readSettled(page)).toBe(after)
})

test.each([
  ["has a shadow only for it", `.card:hover ${LIFT}`, `card ${LIFTED}`, `picture ${OURS}`],
  ["has no hover rule", SOFT, AT_REST, AT_REST],
])("the pointer is on a card that %s when the script starts", async (_, css, during, after) => {
  const hoverFirst = (page) =>
    page.route("**/*.js", async (route) => {
      await page.mouse.move(100, 100)
      await page.waitForFunction('document.querySelector(".card:hover")')
      await route.continue()
    })
  const { page } = await show({ css: CSS + css, html: CARD }, { prepare: hoverFirst })
  expect(await readSettled(page)).toBe(during)
  await leave(page)
  expect(await readSettled(page)).toBe(after)
})

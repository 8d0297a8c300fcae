import { describePage, readPage } from "../../harness/browser/painted-shadows"
import { eventually } from "../../harness/process"
import { SHADES } from "../../harness/layouts/shades"
import { withLayouts } from "../../harness/layouts/with-layouts"
import { expandExpected } from "./cases"
import { CARD, FREE, repeat, SHORT } from "./cases/parts"

// Layouts in a window of 375px.

const show = withLayouts()

const WIDE = ".gatsby-image-wrapper { width: 100% !important }"
const GRID = "main { display: grid; grid-template-columns: 1fr 1fr; gap: 24px; padding: 24px }"
const COLUMN = "main { display: grid; gap: 40px; padding: 30px }"

const plain = (src, style) => (_, i) => `<img alt="${i}" src="/${src}.png" style="${style}">`
const strip = (_, i) => `<Picture alt="${i}" src="mark" width="315" style="height: 60px" />`

test.each([
  {
    name: "a post in 8px of padding gets a short shadow",
    css: `${WIDE} main { padding: 40px 8px }`,
    html: '<Picture alt="a" />',
    expected: SHORT,
  },
  {
    name: "a post in 16px of padding gets the whole shadow",
    css: `${WIDE} main { padding: 40px 16px }`,
    html: '<Picture alt="a" />',
    expected: FREE,
  },
  {
    name: "cards in 8px of padding get a short shadow",
    css: `${WIDE} main { padding: 40px 8px } .card { margin-bottom: 40px; border: 1px solid; overflow: hidden }`,
    html: repeat(2, (picture) => `<div class="card">${picture}<h3>A title</h3></div>`),
    expected: `${CARD} short`,
  },
  { name: "a hero gets none", css: WIDE, html: '<Picture alt="a" />', expected: "none (hero)" },
  {
    name: "a grid of plain photos that are 100px high gets shadows",
    css: GRID,
    html: repeat(4, plain("navy", "width: 100%; height: 100px")),
    expected: SHORT,
  },
  {
    name: "plain photos of 100 × 100 get shadows",
    css: GRID,
    html: repeat(4, plain("navy", "width: 100px; height: 100px")),
    expected: SHORT,
  },
  {
    name: "thumbnails of 78px with narrow gutters get short shadows",
    css: "main { display: flex; flex-wrap: wrap; gap: 20px; padding: 30px }",
    html: repeat(8, (_, i) => `<Picture alt="${i}" width="78" style="height: 78px" />`),
    expected: SHORT,
  },
  {
    name: "a wall of plain logos of that size gets none",
    css: GRID,
    html: repeat(4, plain("mark", "width: 100%; height: 100px")),
    expected: "none (logo)",
  },
  {
    name: "plain icons get none",
    css: GRID,
    html: repeat(4, plain("navy", "width: 96px; height: 96px")),
    expected: "none (undecided)",
  },
  {
    name: "a low screenshot that fills the column is no logo",
    css: COLUMN,
    html: repeat(1, strip),
    expected: `picture box ${SHADES.neutral} short`,
  },
  {
    name: "a column of wide logos gets none",
    css: COLUMN,
    html: repeat(3, strip),
    expected: "none (logo)",
  },
])("$name", async (layout) => {
  // Plain pictures are read in the order of their distance, so the others are done when this one is.
  const last = '<img alt="last" src="/red.png" width="200" style="margin: 500px 60px">'
  const { page } = await show(
    { css: layout.css, html: `<main>${layout.html}</main>${last}` },
    { viewport: { width: 375, height: 667 } },
  )
  await eventually(async () => {
    const { last, ...shadows } = describePage(await readPage(page), true)
    expect([last, shadows]).toEqual([`picture box ${SHADES.red}`, expandExpected(layout, shadows)])
  }, 10)
})

import { CARD, FREE, SHORT, HIDDEN, repeat, inMain, A, B, type Case } from "./parts"

const SCROLLER =
  ".view { width: 600px; overflow-x: auto; display: flex; gap: 24px; padding: 32px } .view > * { flex: none }"

const besideHidden = (name: string, wrapper: string): Case => ({
  name: `a picture ${name} makes no tile`,
  html: inMain(
    `<div style="position: relative">${wrapper.replace("%", B)}<div class="shown">${A}</div></div>`,
  ),
  expected: { a: FREE, b: HIDDEN },
})
const OVER = "position: absolute; left: 50px; top: 50px"

export const PAINTED: Case[] = [
  {
    name: "a logo in a sticky header makes no tile",
    html: `<div style="position: sticky; top: 0; z-index: 1; padding-left: 100px">${B}</div><main style="padding: 60px; height: 3000px">${A}</main>`,
    change: 'scrollTo(0, 120); document.body.className = "scrolled"',
    expected: { a: FREE, b: HIDDEN },
  },
  besideHidden(
    "in a closed <details>",
    '<details><summary style="height: 0; overflow: hidden"></summary>%</details>',
  ),
  besideHidden(
    "in a panel of max-height: 0",
    '<div style="max-height: 0; overflow: hidden">%</div>',
  ),
  besideHidden("in a hidden tab", `<div style="${OVER}; visibility: hidden">%</div>`),
  besideHidden(
    "in an off-screen drawer",
    `<div style="${OVER}; transform: translateX(-600px)">%</div>`,
  ),
  besideHidden("that is stacked at opacity: 0", `<div style="${OVER}; opacity: 0">%</div>`),
  besideHidden(
    "in a fixed lightbox",
    '<div style="position: fixed; left: 100px; top: 100px">%</div>',
  ),
  {
    name: "a picture gets its shadow when its <details> opens",
    html: inMain(`<details><summary style="margin-bottom: 40px">More</summary>${A}</details>`),
    change: 'document.querySelector("details").open = true',
    expected: FREE,
  },
  {
    name: "a picture that waits to fade in has its shadow ready",
    html: inMain(`<div style="opacity: 0">${A}</div>`),
    expected: FREE,
  },
  {
    name: "a scrolling list does not reach the gallery below it",
    css: ".list { height: 200px; width: 300px; overflow: auto; margin-bottom: 40px } .list > * { display: block; margin: 40px } .gallery { padding: 0 40px }",
    html: inMain(
      `<div class="list">${repeat(4, (picture) => picture)}</div><div class="gallery">${A}</div>`,
    ),
    change: 'document.querySelector(".list").scrollTop = 90; document.body.className = "scrolled"',
    expected: FREE,
  },
  {
    name: "a masonry grid that is placed by translate has its shadows",
    css: ".grid { position: relative } .cell { position: absolute }",
    html: inMain(
      `<div class="grid">${repeat(4, (picture) => `<div class="cell">${picture}</div>`)}</div>`,
    ),
    change:
      'document.querySelectorAll(".cell").forEach((cell, i) => (cell.style.transform = `translate(${(i % 2) * 230}px, ${(i >> 1) * 180}px)`))',
    expected: FREE,
  },
  {
    name: "each slide that endless keyframes show has its shadow",
    css: `@keyframes turn { 50%, to { visibility: hidden } } main { display: grid; width: 200px }
      .slide { grid-area: 1 / 1; animation: turn 60s step-end infinite } .slide + .slide { animation-delay: -30s }`,
    html: inMain(`<div class="slide">${A}</div><div class="slide">${B}</div>`),
    expected: FREE,
  },
  {
    name: "a fixed picture gets its shadow",
    html: '<Picture alt="a" style="position: fixed; left: 100px; top: 100px" />',
    expected: FREE,
  },
  {
    name: "a form that has a field named style can be a card",
    css: ".card { width: 200px; border: 1px solid }",
    html: inMain(`<form class="card">${A}<input name="style" size="5"></form>`),
    expected: CARD,
  },
  ...["ltr", "rtl"].map((direction) => ({
    name: `a padded scroller under dir=${direction} has its shadows`,
    css: SCROLLER,
    html: inMain(`<div class="view" dir="${direction}">${repeat(7, (picture) => picture)}</div>`),
    expected: SHORT,
  })),
]

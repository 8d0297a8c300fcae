import { SHADES } from "../../../harness/layouts/shades"
import { BELOW, NAVY, FREE, SHORT, repeat, inMain, A, B, type Case } from "./parts"

const CAROUSEL = `.view { width: 648px; overflow: hidden } .track { display: flex; gap: 24px } .slide { flex: none }`
const SLIDES = inMain(
  `<div class="view"><div class="track">${repeat(7, (picture) => `<div class="slide">${picture}</div>`)}</div></div>`,
)
const SLIDE = 'document.querySelector(".track").style.transform = "translateX(-896px)"'
const ONE_AT_A_TIME = {
  css: ".view { width: 200px; overflow: hidden } .track { display: flex } .slide { flex: none }",
  html: inMain(
    `<div class="view"><div class="track"><div class="slide">${A}</div><div class="slide"><Picture alt="b" src="red" /></div></div></div>`,
  ),
}

export const ALIKE: Case[] = [
  {
    name: "columns are alike when the outer ones are flush with a clip",
    css: `.list { width: 680px; overflow-x: hidden } .row { display: flex; flex-wrap: wrap; margin: 0 -20px }
      .item { overflow: hidden; padding: 0 20px 40px }`,
    html: inMain(
      `<div class="list"><div class="row">${repeat(6, (picture) => `<div class="item">${picture}</div>`)}</div></div>`,
    ),
    expected: BELOW,
  },
  {
    name: "a carousel without padding has no room",
    css: CAROUSEL,
    html: SLIDES,
    expected: "none (cut)",
  },
  {
    name: "it has none after sliding either",
    css: CAROUSEL,
    html: SLIDES,
    change: SLIDE,
    expected: "none (cut)",
  },
  {
    name: "a padded carousel has short shadows",
    css: `${CAROUSEL} .view { padding: 24px }`,
    html: SLIDES,
    expected: SHORT,
  },
  {
    name: "it keeps them after sliding",
    css: `${CAROUSEL} .view { padding: 24px }`,
    html: SLIDES,
    change: SLIDE,
    expected: SHORT,
  },
  {
    name: "a frame casts for the slide that it shows",
    ...ONE_AT_A_TIME,
    expected: { a: `view ${NAVY}`, b: `view ${NAVY} (hidden)` },
  },
  {
    name: "it takes the colour of the next slide",
    ...ONE_AT_A_TIME,
    change: 'document.querySelector(".track").style.translate = "-200px"',
    expected: { a: `view box ${SHADES.red} (hidden)`, b: `view box ${SHADES.red}` },
  },
  {
    name: "one tight place shortens the whole row",
    css: ".row { display: flex; gap: 40px; overflow: hidden; padding: 40px 40px 40px 8px }",
    html: inMain(`<div class="row">${A}${B}</div>`),
    expected: SHORT,
  },
  {
    name: "a picture without a shadow to cast does not count against its row",
    css: ".row { display: flex; gap: 40px }",
    html: inMain(
      `<div class="row">${A}<div class="gatsby-image-wrapper" data-gatsby-image-wrapper><img alt="b" src="/cutout.png"></div></div>`,
    ),
    expected: { a: FREE, b: "none (undecided)" },
  },
  {
    name: "a row gets its shadows when the picture that had no room is removed",
    css: ".row { display: flex; gap: 40px; overflow: hidden; padding: 40px; width: 400px } .row > * { flex: none; }",
    html: inMain(
      `<div class="row">${A}<Picture alt="b" style="margin-top: -40px; translate: 0 80px" /></div>`,
    ),
    change: 'document.querySelector("[alt=b]").parentElement.remove()',
    expected: FREE,
  },
]

import { SHADES } from "../../../harness/layouts/shades"
import { A, BELOW, FREE, SOFT, inMain, repeat, type Case } from "./parts"

const FLUSH = {
  css: ".wrap { width: 680px; margin: 60px auto; overflow: hidden } .row { display: flex; gap: 40px }",
  html: `<div class="wrap"><div class="row">${repeat(3, (picture) => picture)}</div></div>`,
}
const withRoom = (name: string, px: number, expected: Case["expected"], more = ""): Case => ({
  name,
  ...FLUSH,
  css: `${FLUSH.css} .row { padding-bottom: ${px}px } ${more}`,
  expected,
})

const SLIDER = {
  css: `.view { width: 200px; overflow: hidden } .track { display: flex } .slide { flex: none }
    .dots { margin: 28px auto 0; width: 8px; height: 8px; background: gray }`,
  html: inMain(
    `<div class="view"><div class="track">${repeat(3, (picture) => `<div class="slide">${picture}</div>`)}</div><div class="dots"></div></div>`,
  ),
}

export const ONLY_BELOW: Case[] = [
  withRoom("a whole row that is flush with its clip", 40, BELOW),
  withRoom("it is shortened to the room below", 14, `${BELOW} short`),
  withRoom("without room below, there is none", 4, "none (cut)"),
  withRoom(
    "it is added to the site's own shadow",
    40,
    `${BELOW} and #808080`,
    `.row > * { ${SOFT} }`,
  ),
  {
    ...withRoom("it has the site's colour, in light and dark", 40, "picture below #008000"),
    auto: { color: "green", darkBackground: "#000" },
  },
  {
    name: "a card casts it",
    css: ".wrap { overflow: hidden; padding-bottom: 40px } .card { width: 200px; border: 1px solid }",
    html: inMain(`<div class="wrap"><div class="card">${A}<h3>A title</h3></div></div>`),
    expected: `card below ${SHADES.navy}`,
  },
  {
    name: "a cut-out has no such shape",
    html: inMain(
      '<div style="overflow: hidden; padding-bottom: 40px"><Picture alt="a" src="cutout" /></div>',
    ),
    expected: "none (cut)",
  },
  { name: "a slider of one slide at a time, with dots", ...SLIDER, expected: BELOW },
  {
    name: "so it is after a slide",
    ...SLIDER,
    change: 'document.querySelector(".track").style.translate = "-200px"',
    expected: BELOW,
  },
  {
    name: "the row takes the whole shadow again when the clip goes",
    ...FLUSH,
    css: `${FLUSH.css} .row { padding-bottom: 40px }`,
    change: 'document.querySelector(".wrap").style.overflow = "visible"',
    expected: FREE,
  },
  {
    name: "a body clips if the root has an overflow too",
    css: "html, body { overflow-x: hidden } body { max-width: 800px; margin: auto; padding: 60px 0 }",
    html: A,
    expected: BELOW,
  },
  {
    name: "the overflow of a body alone applies to the window",
    css: "body { overflow-x: hidden; max-width: 800px; margin: auto; padding: 60px 0 }",
    html: A,
    expected: FREE,
  },
]

import { SHADES } from "../../../harness/layouts/shades"
import { BELOW, FREE, ADDED, GREY_CARD, SOFT, inMain, A, B, CARD_BOX, type Case } from "./parts"

const ROW = ".row { display: flex; gap: 40px; align-items: start }"
const logo = (alt: string): string => `<Picture alt="${alt}" src="mark" width="100" />`
const inCard = (picture: string, more = ""): string =>
  `<div class="card ${more}">${picture}<h3>A title</h3></div>`

export const LISTS: Case[] = [
  {
    name: "pictures between paragraphs are decided singly",
    html: inMain(
      `<p>Text</p><figure>${A}</figure><p style="margin: 40px">Text</p><figure>${B}<Picture alt="c" /></figure>`,
    ),
    expected: { a: FREE, b: "none (tile)", c: "none (tile)" },
  },
  {
    name: "two lists with the same markup are decided singly",
    css: ROW,
    html: inMain(`<section><h2>One</h2><div class="row">${A}${B}</div></section>
      <section><h2 style="margin-top: 60px">Two</h2><div class="row" style="gap: 0"><Picture alt="c" /><Picture alt="d" /></div></section>`),
    expected: { a: FREE, b: FREE, c: "none (tile)", d: "none (tile)" },
  },
  {
    name: "one logo does not count against its list",
    css: ROW,
    html: inMain(`<div class="row">${A}${B}${logo("c")}</div>`),
    expected: { a: FREE, b: FREE, c: "none (logo)" },
  },
  {
    name: "a card's small cover is no logo, even with a white edge",
    css: `.card { display: flex; width: 340px; ${SOFT} } h3 { margin: 16px }`,
    html: inMain(inCard(logo("a"))),
    expected: `card box ${SHADES.neutral} short and #808080`,
  },
  {
    name: "logos in padded cards get none",
    css: `${ROW} .card { padding: 16px; border: 1px solid }`,
    html: inMain(`<div class="row">${inCard(logo("a"))}${inCard(logo("b"))}</div>`),
    expected: "none (logo)",
  },
  {
    name: "a list that is mostly logos gets none",
    css: ROW,
    html: inMain(`<div class="row">${A}${logo("b")}${logo("c")}</div>`),
    expected: { a: "none (alike)", b: "none (logo)", c: "none (logo)" },
  },
  {
    name: "a card without a background or a shadow does not count against the others",
    css: `${ROW} ${CARD_BOX} .card { overflow: hidden; background: #fff; ${SOFT} } .bare { background: none; box-shadow: none }`,
    html: inMain(`<div class="row">${inCard(A)}${inCard(B, "bare")}</div>`),
    expected: { a: ADDED, b: `${BELOW} short` },
  },
  {
    name: "a card with a cut-out does not count against the others",
    css: `${ROW} ${CARD_BOX} .card { ${SOFT} }`,
    html: inMain(
      `<div class="row">${inCard(A)}${inCard('<Picture alt="b" src="cutout" />')}</div>`,
    ),
    expected: { a: ADDED, b: `${GREY_CARD} (cutout)` },
  },
  {
    name: "a picture that arrives without room counts as it would on a fresh load",
    css: ".row { display: flex; gap: 40px; overflow: hidden; padding: 40px } .late { margin-top: -40px; translate: 0 80px }",
    html: inMain(
      `<div class="row">${A}${B}</div><template><Picture alt="c" class="late" /></template>`,
    ),
    change: 'document.querySelector(".row").append(document.querySelector("template").content)',
    expected: { a: "none (alike)", b: "none (alike)", c: "none (cut)" },
  },
]

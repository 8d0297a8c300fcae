import { GLOWS } from "../../../harness/layouts/shades"
import { FREE, GLOW, BLACK, inMain, sleep, A, COVER, CARD_BOX, type Case } from "./parts"

const onBackground = (name: string, rule: string, expected: string): Case => ({
  name,
  css: `section { padding: 60px; ${rule} } h2 { color: white; margin: 0 0 40px }`,
  html: `<section><h2>A heading</h2>${A}</section>`,
  expected,
})
const restoreTheme = (rule: string): string => `document.styleSheets[1].insertRule("${rule}")`

export const GROUNDS: Case[] = [
  onBackground("a dark colour is dark", "background: oklch(0.2 0.02 260)", GLOW),
  onBackground("a dark gradient is dark", "background: linear-gradient(#111, #224)", GLOW),
  onBackground("a background picture is only darkened", "background: url(/black.png)", BLACK),
  ...[
    "#c52a52",
    "#12897f",
    "#1d6fd6",
    "#ffd43b",
    "#888",
    "oklch(0.55 0.2 10)",
    "lab(45 60 20)",
  ].map((color) => onBackground(`${color} is only darkened`, `background: ${color}`, BLACK)),
  ...["white, #c52a52", "white, black"].map((colors) =>
    onBackground(
      `a gradient of ${colors} is only darkened`,
      `background: linear-gradient(${colors})`,
      BLACK,
    ),
  ),
  onBackground("a pale tint takes the shade", "background: oklch(0.95 0.04 150)", FREE),
  onBackground("so does a pale gradient", "background: linear-gradient(white, #e0f2fe)", FREE),
  {
    name: "every picture of a row darkens a strong colour, and so do a cut-out and a plain picture",
    css: "main { display: flex; gap: 40px; background: #12897f }",
    html: inMain(
      `${A}<Picture alt="b" src="teal" /><Picture alt="c" src="cutout" /><img alt="d" src="/red.png" width="200">`,
    ),
    expected: { a: BLACK, b: BLACK, c: "picture drop #000000", d: BLACK },
  },
  {
    name: "a coloured layer behind a section is its ground",
    css: "main { position: relative } .layer { position: absolute; inset: 0; background: #c52a52 }",
    html: inMain(`<div class="layer"></div>${A}`),
    expected: BLACK,
  },
  {
    ...onBackground(
      "a site's own colour stays on a strong one",
      "background: #ffd43b",
      "picture box #182868",
    ),
    auto: { source: "vibrant" },
  },
  {
    ...onBackground(
      "under a white heading, it is toned as for a dark page",
      "background: url(/black.png)",
      "picture box #536bb1",
    ),
    auto: { source: "vibrant" },
  },
  {
    name: "on a dark page a white picture casts black, and a faintly lilac one glows",
    css: "body { background: #212121 } main { display: flex; gap: 40px } .card { background: #2b2a2a; padding: 8px }",
    html: inMain(
      '<div class="card"><Picture alt="a" src="mark" /></div><div class="card"><Picture alt="b" src="lilac" /></div>',
    ),
    expected: { a: "card box #000000", b: "card box #675c7d" },
  },
  {
    name: "a card with text casts black on a dark page, whatever its cover",
    css: `${CARD_BOX} body { background: #212121 } .card { background: #2b2a2a; height: 400px }`,
    html: inMain(COVER.replace(A, '<Picture alt="a" src="orange" />')),
    expected: "card box #000000",
  },
  onBackground(
    "a faint black mix is light",
    "background: color-mix(in oklch, #000 5%, transparent)",
    FREE,
  ),
  {
    name: "a GatsbyImage that is stacked behind a section is its background",
    css: "section { display: grid } section > * { grid-area: 1 / 1 } .text { position: relative; padding: 60px } h2 { color: white; margin: 0 0 40px }",
    html: `<section><Picture alt="b" src="black" style="width: 100%; height: 400px" /><div class="text"><h2>A heading</h2>${A}</div></section>`,
    expected: { a: BLACK, b: "none (hero)" },
  },
  {
    name: "a grey picture casts black on a dark page",
    css: "body { background: #18181c }",
    html: inMain('<Picture alt="a" src="mark" />'),
    expected: `picture box ${GLOWS.neutral}`,
  },
  {
    name: "a frame glows by what is behind it",
    css: `${CARD_BOX} body { background: #111 } .card { background: white; padding: 12px }`,
    html: inMain(`<div class="card">${A}</div>`),
    expected: `card box ${GLOWS.navy}`,
  },
  {
    name: "a theme that a class switches on is followed",
    css: ".dark { background: #111 }",
    html: inMain(A),
    change: 'document.body.className = "dark"',
    expected: GLOW,
  },
  {
    name: "a theme that insertRule restores is followed",
    html: inMain(A),
    change: `${restoreTheme("body { background: #111 }")}; ${sleep(500)}`,
    expected: GLOW,
  },
  {
    name: "one that it writes for an inner box is followed after a click",
    html: inMain(A),
    change: `${restoreTheme("main { background: #111 }")}; document.body.click()`,
    expected: GLOW,
  },
  {
    name: "a pattern of dots leaves a white page white",
    css: "body { background: radial-gradient(#000 1px, transparent 1px) 0 0 / 20px 20px }",
    html: inMain(A),
    expected: FREE,
  },
  {
    name: "the backdrop of a transparent dialog is its ground",
    css: "dialog { border: 0; padding: 40px; background: none } ::backdrop { background: #000e }",
    html: `<dialog>${A}</dialog>`,
    change: 'document.querySelector("dialog").showModal()',
    expected: GLOW,
  },
]

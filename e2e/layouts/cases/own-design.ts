import { FREE, CARD, ADDED, SOFT, inMain, A, B, COVER, CARD_BOX, card, type Case } from "./parts"

const RING = "box-shadow: 0 0 0 3px blue"
const TAILWIND_RING = "box-shadow: 0 0 0 0 #fff, 0 0 0 4px blue"

export const OWN_DESIGN: Case[] = [
  card("a card keeps its ring", RING, "card box #0000ff (own)"),
  card("a card keeps a hard shadow", "box-shadow: 6px 6px blue", "card box #0000ff (own)"),
  card(
    "a card keeps an inline shadow",
    "",
    "card box #0000ff (own)",
    COVER.replace('"card"', '"card" style="box-shadow: 0 2px 8px blue"'),
  ),
  card(
    "a card that has its cover's shadow from the field gets no second one",
    "box-shadow: var(--smooth-shadow-card)",
    "card box #0000ff (own)",
    COVER.replace('"card"', '"card" style="--smooth-shadow-card:0 2px 8px blue"'),
  ),
  {
    name: "a ring that a class adds later shows, and the other cards keep their shadows",
    css: `${CARD_BOX} .card { ${SOFT}; margin: 40px; transition: box-shadow 0.1s } .chosen { ${RING} }`,
    html: COVER + COVER.replace(A, B),
    change: 'document.querySelector(".card").classList.add("chosen")',
    expected: { a: "card box #0000ff (own)", b: ADDED },
  },
  {
    name: "a ring that a checkbox turns on shows",
    css: `input { display: block; margin-bottom: 40px } :checked + * { ${RING} }`,
    html: inMain(`<input type="checkbox">${A}`),
    change: 'document.querySelector("input").click()',
    expected: "picture box #0000ff (own)",
  },
  {
    name: "a picture keeps Tailwind's ring",
    css: `.ring { ${TAILWIND_RING} }`,
    html: inMain('<Picture alt="a" class="ring" />'),
    expected: "picture box #0000ff (own)",
  },
  {
    name: "a theme's soft shadow stays, under ours",
    css: `main .gatsby-image-wrapper { ${SOFT} }`,
    html: inMain(A),
    expected: `${FREE} and #808080`,
  },
  card(
    "Bulma's card has its layers, and ours",
    "box-shadow: 0 .5em 1em -.125em rgba(10,10,10,.1), 0 0 0 1px rgba(10,10,10,.02)",
    `${CARD} and #0a0a0a`,
  ),
  card(
    "so has Tailwind's shadow with ring-1",
    "box-shadow: 0 0 0 0 #fff, 0 0 0 1px #0000000d, 0 1px 3px 0 #0000001a, 0 1px 2px -1px #0000001a",
    `${CARD} and #000000`,
  ),
  card("a card keeps an inset", "box-shadow: inset 0 0 8px blue", "card box #0000ff (own)"),
  {
    name: "a soft shadow that a class adds later shows, with ours",
    css: `${CARD_BOX} .card { ${SOFT}; transition: box-shadow 0.05s } .lifted { box-shadow: 0 8px 26px blue }`,
    html: inMain(COVER),
    change: 'document.querySelector(".card").classList.add("lifted")',
    expected: `${CARD} and #0000ff`,
  },
  {
    name: "a picture that is only dimmed has its shadow",
    css: "img { filter: brightness(0.95) }",
    html: inMain(A),
    expected: FREE,
  },
  {
    name: "a recoloured portrait is left alone",
    css: ".card { width: 200px; background: #6fd; box-shadow: 0 10px 30px navy } .portrait { filter: grayscale(1); mix-blend-mode: multiply }",
    html: inMain('<div class="card"><Picture alt="a" class="portrait" /></div>'),
    expected: "picture grayscale(1) + card box #000080 (recolored)",
  },
  {
    name: "a filter on the <img> counts too",
    css: "img { filter: sepia(1) }",
    html: inMain(A),
    expected: "none (recolored)",
  },
  {
    name: "an inline transition is no shadow",
    html: inMain('<Picture alt="a" style="transition: box-shadow 0.05s" />'),
    expected: FREE,
  },
]

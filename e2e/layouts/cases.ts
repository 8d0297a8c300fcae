import type { Layout } from "../../harness/layout-server"
import { GLOWS, SHADES } from "../../harness/shades"

// Layouts and the shadows that they should get. They need no pointer, so every browser can run them.

export interface Case extends Layout {
  name: string
  /** By alt text. One value stands for every picture. */
  expected: string | Record<string, string>
  /** Runs in the page once it has settled. `expected` is what follows it. */
  change?: string
}

const NAVY = `box ${SHADES.navy}`
const FREE = `picture ${NAVY}`
const SHORT = `${FREE} short`
const CARD = `card ${NAVY}`
const GLOW = `picture box ${GLOWS.navy}`
const ADDED = `${CARD} and #808080`
const BLACK = "picture box #000000"
const GREY_CARD = "card box #808080"

const SOFT = "box-shadow: 0 2px 8px gray"
const HIDDEN = expect.any(String)

/** Each picture gets a number as its alt text. */
export function repeat(count: number, write: (picture: string, index: number) => string): string {
  return Array.from({ length: count }, (_, i) => write(`<Picture alt="${i}" />`, i)).join("")
}

const inMain = (html: string): string => `<main style="padding: 60px">${html}</main>`
const A = '<Picture alt="a" />'
const B = '<Picture alt="b" />'
const COVER = `<div class="card">${A}<h3>A title</h3></div>`
const CARD_BOX = ".card { width: 200px } h3 { margin: 0; padding: 16px }"

const card = (name: string, rule: string, expected: string, html = COVER): Case => ({
  name,
  css: `${CARD_BOX} .card { ${rule} }`,
  html: inMain(html),
  expected,
})

const CARDS: Case[] = [
  card("a padded card with a soft shadow casts for its cover", `padding: 16px; ${SOFT}`, ADDED),
  card("a card with only a border casts", "border: 1px solid silver", CARD),
  card("a card with only a background casts", "background: #f4f4f4", CARD),
  card(
    "a card that its picture fills casts",
    SOFT,
    ADDED,
    `<a class="card" style="display: block"><div>${A}</div></a>`,
  ),
  card(
    "a frame that crops its picture casts",
    "overflow: hidden; height: 100px",
    CARD,
    `<div class="card">${A}</div>`,
  ),
  card("a cover in an unseen box that clips has no room", "overflow: hidden", "none"),
  card(
    "a card with the picture at its side casts",
    "display: flex; width: 900px; border: 1px solid",
    CARD,
  ),
  card(
    "a card as wide as the window is a section",
    "width: auto; margin: -60px; padding: 40px; background: #eee",
    FREE,
    `<div class="card">${A}</div>`,
  ),
  card(
    "a roomy panel is no card",
    "width: 400px; padding: 48px; background: #eee",
    FREE,
    `<div class="card">${A}</div>`,
  ),
  card(
    "a long article is no card",
    `padding: 40px; height: 2000px; ${SOFT}`,
    `${FREE} + ${GREY_CARD}`,
    `<div class="card">${A}</div>`,
  ),
  card(
    "a card that holds a cut-out keeps its shadow",
    SOFT,
    GREY_CARD,
    '<div class="card"><Picture alt="a" src="cutout" /></div>',
  ),
  card(
    "a lone avatar does not colour its card",
    `width: 400px; padding: 24px; ${SOFT}`,
    GREY_CARD,
    '<div class="card"><Picture alt="a" width="48" /><h3>A quote</h3></div>',
  ),
  card(
    "an avatar under a cover gets no shadow of its own",
    "border: 1px solid; padding: 24px",
    CARD,
    `<div class="card">${A}<h3>A title</h3><p><Picture alt="b" src="red" width="48" /></p></div>`,
  ),
  card(
    "a panel of equal pictures is no card",
    "width: 432px; padding: 32px; display: flex; gap: 32px; background: #eee",
    FREE,
    `<div class="card">${A}${B}</div>`,
  ),
]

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
const SCROLLER =
  ".view { width: 600px; overflow-x: auto; display: flex; gap: 24px; padding: 32px } .view > * { flex: none }"

const ALIKE: Case[] = [
  {
    name: "columns are alike when the outer ones are flush with a clip",
    css: `.list { width: 680px; overflow-x: hidden } .row { display: flex; flex-wrap: wrap; margin: 0 -20px }
      .item { overflow: hidden; padding: 0 20px 40px }`,
    html: inMain(
      `<div class="list"><div class="row">${repeat(6, (picture) => `<div class="item">${picture}</div>`)}</div></div>`,
    ),
    expected: "none",
  },
  { name: "a carousel without padding has no room", css: CAROUSEL, html: SLIDES, expected: "none" },
  {
    name: "it has none after sliding either",
    css: CAROUSEL,
    html: SLIDES,
    change: SLIDE,
    expected: "none",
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
  { name: "a frame casts for the slide that it shows", ...ONE_AT_A_TIME, expected: `view ${NAVY}` },
  {
    name: "it takes the colour of the next slide",
    ...ONE_AT_A_TIME,
    change: 'document.querySelector(".track").style.translate = "-200px"',
    expected: `view box ${SHADES.red}`,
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
    expected: { a: FREE, b: "none" },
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

const clippedBy = (rule: string): Case => ({
  name: `a parent with ${rule} clips`,
  css: `.box { ${rule}; padding-bottom: 40px }`,
  html: inMain(`<div class="box">${A}</div>`),
  expected: "none",
})

const captioned = (name: string, rule: string, expected: string): Case => ({
  name,
  css: `figure { margin: 0; width: 200px } figcaption { ${rule} }`,
  html: inMain(`<figure>${A}<figcaption>A caption</figcaption></figure>`),
  expected,
})

const ROOM: Case[] = [
  { name: "a free picture has the whole shadow", html: inMain(A), expected: FREE },
  {
    name: "a cut-out has a filter",
    html: inMain('<Picture alt="a" src="cutout" />'),
    expected: `picture drop ${SHADES.navy}`,
  },
  {
    name: "a picture that is shown small has a short shadow",
    html: inMain('<Picture alt="a" style="width: 48px" />'),
    expected: SHORT,
  },
  captioned(
    "a grey caption straight under a picture leaves no room",
    "color: #767676; line-height: 1.2",
    "none",
  ),
  captioned(
    "a grey caption a little lower shortens the shadow",
    "color: #767676; margin-top: 8px",
    SHORT,
  ),
  captioned("a black caption only shortens it", "line-height: 1.2", SHORT),
  captioned("a distant caption changes nothing", "color: #767676; margin-top: 32px", FREE),
  captioned("a caption bar shortens it", "background: #eee; padding: 24px", SHORT),
  captioned(
    "an unseen background that would cover the shadow leaves no room",
    "position: relative; background: white; padding: 40px",
    "none",
  ),
  ...["overflow: hidden", "contain: paint", "content-visibility: auto", "clip-path: inset(0)"].map(
    clippedBy,
  ),
  {
    name: "overflow-x: clip does not clip below",
    html: `<section style="overflow-x: clip; padding: 40px 40px 0">${A}</section>`,
    expected: FREE,
  },
  {
    name: "a cut along the window's edge does not show",
    html: `<main style="overflow: hidden; padding: 40px 0">${A}</main>`,
    expected: FREE,
  },
  {
    name: "a shadow that the site enlarges is shortened until it fits",
    html: inMain(
      `<div style="--smooth-shadow-scale: 3; overflow: hidden; padding: 20px">${A}</div>`,
    ),
    expected: SHORT,
  },
  {
    name: "one that the site makes small fits where the whole one would not",
    html: inMain(
      `<div style="--smooth-shadow-scale: 0.25; overflow: hidden; padding: 7px">${A}</div>`,
    ),
    expected: SHORT,
  },
  {
    name: "a hero gets none",
    html: '<Picture alt="a" style="width: 100%; height: 200px" />',
    expected: "none",
  },
  {
    name: "tiles get none",
    html: inMain(`<div style="display: flex; gap: 4px">${A}${B}</div>`),
    expected: "none",
  },
  {
    name: "half of a band gets none",
    html: inMain(
      `<div style="display: flex"><div style="flex: 1; background: #eee">Text</div>${A}</div>`,
    ),
    expected: "none",
  },
  {
    name: "pictures 8px apart are no tiles",
    html: inMain(`<div style="display: flex; gap: 8px">${A}${B}</div>`),
    expected: FREE,
  },
  {
    name: "a tile gets its shadow when its neighbour goes",
    html: inMain(
      `<div style="display: flex"><div class="x">${A}</div><div class="y">${B}</div></div>`,
    ),
    change: 'document.querySelector(".y").remove()',
    expected: FREE,
  },
  {
    name: "so it does when a zoomed copy that lay over it goes",
    html: `${inMain(A)}<hr><img src="/cutout.png" style="position: absolute; left: 100px; top: 100px">`,
    change: 'document.querySelector("body > img").remove()',
    expected: FREE,
  },
  {
    name: "a caption that is added later shortens the shadow",
    html: inMain(`<div style="height: 3000px"><div>${A}</div></div>`),
    change:
      'document.querySelector("main > div").insertAdjacentHTML("beforeend", "<div>A caption</div>")',
    expected: SHORT,
  },
  {
    name: "a small logo on its own ground gets none",
    html: inMain('<Picture alt="a" src="logo" style="width: 120px" />'),
    expected: "none",
  },
  {
    name: "a large picture on white is no logo",
    html: inMain('<Picture alt="a" src="logo" />'),
    expected: `picture box ${SHADES.neutral}`,
  },
  {
    name: "a white logo on grey is a picture",
    css: "body { background: #ccc }",
    html: inMain('<Picture alt="a" src="logo" width="120" />'),
    expected: `picture box ${SHADES.neutral}`,
  },
]

/** Reading the pixels takes no animation frames, so the page seems to have settled before it has. */
const waitForShadowOn = (alt: string): string => `new Promise((done) => {
  setInterval(() => document.querySelector("[alt=${alt}][data-smooth-shadow~=casts]") && done(), 50)
  setTimeout(done, 10000)
})`

const PLAIN: Case[] = [
  {
    name: "a plain <img> gets its colour in the browser",
    html: inMain('<img alt="a" src="/navy.png" srcset="/navy.png 2x">'),
    change: waitForShadowOn("a"),
    expected: FREE,
  },
  {
    name: "a plain cut-out gets none",
    html: inMain('<img alt="a" src="/cutout.png">'),
    expected: "none",
  },
]

const RING = "box-shadow: 0 0 0 3px blue"
const TAILWIND_RING = "box-shadow: 0 0 0 0 #fff, 0 0 0 4px blue"

const OWN_DESIGN: Case[] = [
  card("a card keeps its ring", RING, "card box #0000ff"),
  card("a card keeps a hard shadow", "box-shadow: 6px 6px blue", "card box #0000ff"),
  card(
    "a card keeps an inline shadow",
    "",
    "card box #0000ff",
    COVER.replace('"card"', '"card" style="box-shadow: 0 2px 8px blue"'),
  ),
  {
    name: "a ring that a class adds later shows, and the other cards keep their shadows",
    css: `${CARD_BOX} .card { ${SOFT}; margin: 40px; transition: box-shadow 0.1s } .chosen { ${RING} }`,
    html: COVER + COVER.replace(A, B),
    change: 'document.querySelector(".card").classList.add("chosen")',
    expected: { a: "card box #0000ff", b: ADDED },
  },
  {
    name: "a ring that a checkbox turns on shows",
    css: `input { display: block; margin-bottom: 40px } :checked + * { ${RING} }`,
    html: inMain(`<input type="checkbox">${A}`),
    change: 'document.querySelector("input").click()',
    expected: "picture box #0000ff",
  },
  {
    name: "a picture keeps Tailwind's ring",
    css: `.ring { ${TAILWIND_RING} }`,
    html: inMain('<Picture alt="a" class="ring" />'),
    expected: "picture box #0000ff",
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
  card("a card keeps an inset", "box-shadow: inset 0 0 8px blue", "card box #0000ff"),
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
    expected: "picture grayscale(1) + card box #000080",
  },
  {
    name: "a filter on the <img> counts too",
    css: "img { filter: sepia(1) }",
    html: inMain(A),
    expected: "none",
  },
  {
    name: "an inline transition is no shadow",
    html: inMain('<Picture alt="a" style="transition: box-shadow 0.05s" />'),
    expected: FREE,
  },
]

const besideHidden = (name: string, wrapper: string): Case => ({
  name: `a picture ${name} makes no tile`,
  html: inMain(
    `<div style="position: relative">${wrapper.replace("%", B)}<div class="shown">${A}</div></div>`,
  ),
  expected: { a: FREE, b: HIDDEN },
})
const OVER = "position: absolute; left: 50px; top: 50px"

const PAINTED: Case[] = [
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
  ...["ltr", "rtl"].map((direction) => ({
    name: `a padded scroller under dir=${direction} has its shadows`,
    css: SCROLLER,
    html: inMain(`<div class="view" dir="${direction}">${repeat(7, (picture) => picture)}</div>`),
    expected: SHORT,
  })),
]

const onBackground = (name: string, rule: string, expected: string): Case => ({
  name,
  css: `section { padding: 60px; ${rule} } h2 { color: white; margin: 0 0 40px }`,
  html: `<section><h2>A heading</h2>${A}</section>`,
  expected,
})
const restoreTheme = (rule: string): string => `document.styleSheets[1].insertRule("${rule}")`

const GROUNDS: Case[] = [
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
    change: waitForShadowOn("d"),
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
    name: "a white and a faintly lilac picture both cast black on a dark page",
    css: "body { background: #212121 } main { display: flex; gap: 40px } .card { background: #2b2a2a; padding: 8px }",
    html: inMain(
      '<div class="card"><Picture alt="a" src="logo" /></div><div class="card"><Picture alt="b" src="lilac" /></div>',
    ),
    expected: "card box #000000",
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
    expected: { a: BLACK, b: "none" },
  },
  {
    name: "a grey picture casts black on a dark page",
    css: "body { background: #18181c }",
    html: inMain('<Picture alt="a" src="logo" />'),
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
    change: restoreTheme("body { background: #111 }"),
    expected: GLOW,
  },
  {
    name: "one that it writes for an inner box is followed after a click",
    html: inMain(A),
    change: `${restoreTheme("main { background: #111 }")}; document.body.click()`,
    expected: GLOW,
  },
]

export const CASES: Record<string, Case[]> = {
  "the card casts": CARDS,
  "alike pictures look alike": ALIKE,
  "a shadow fits its room": ROOM,
  "the site's own design wins": OWN_DESIGN,
  "only what is painted counts": PAINTED,
  "a shadow suits its ground": GROUNDS,
  "plain pictures": PLAIN,
}

/** The expected shadow of each picture that was found. */
export function expandExpected(
  { expected }: Case,
  found: Record<string, string>,
): Record<string, string> {
  if (typeof expected !== "string") return expected
  const alts = Object.keys(found)
  return Object.fromEntries((alts.length ? alts : ["a picture"]).map((alt) => [alt, expected]))
}

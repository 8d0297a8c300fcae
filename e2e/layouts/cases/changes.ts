import {
  FREE,
  ADDED,
  GREY_CARD,
  SOFT,
  repeat,
  inMain,
  sleep,
  A,
  B,
  COVER,
  CARD_BOX,
  type Case,
} from "./parts"

const GRID =
  ".grid { display: grid; grid-template-columns: repeat(4, 200px); gap: 32px; padding: 60px }"

/** Runs code in the page, and hides every picture if one of them lacks its shadow in any frame of the next second. */
const keepsShadows = (code: string): string => `(async () => {
  const pictures = Array.from(document.querySelectorAll(".gatsby-image-wrapper"))
  const items = Array.from(document.querySelector(".grid").children)
  const offset = (i) => ((i % 4) - (3 - (i % 4))) * 232 + "px"
  const start = performance.now();
  ${code}
  while (performance.now() - start < 1200) {
    await new Promise(requestAnimationFrame)
    if (pictures.some((each) => getComputedStyle(each).boxShadow === "none")) return void (document.body.hidden = true)
  }
})()`

/** Twelve pictures are put in reverse order, and each then moves from its old column to its new one. */
const sorted = (name: string, move: string): Case => ({
  name: `pictures keep their shadows while ${name} sorts them`,
  css: GRID,
  html: `<div class="grid">${repeat(12, (picture) => `<div>${picture}</div>`)}</div>`,
  change: keepsShadows(`items.forEach((item) => item.parentElement.prepend(item)); ${move}`),
  expected: FREE,
})

const revealed = (name: string, css: string, change: string): Case => ({
  name: `a picture that ${name} reveals gets its shadow`,
  css: `#panel { visibility: hidden } ${css} { visibility: visible }`,
  html: inMain(
    `<button aria-expanded="false">Open</button><div id="panel" style="padding: 40px">${A}</div>`,
  ),
  change,
  expected: FREE,
})

export const CHANGES: Case[] = [
  sorted(
    "animate()",
    "items.forEach((item, i) => item.animate({ transform: [`translateX(${offset(i)})`, 'none'] }, 600))",
  ),
  sorted(
    "a transition",
    `items.forEach((item, i) => (item.style.transform = "translateX(" + offset(i) + ")"))
    document.body.offsetWidth
    items.forEach((item) => (item.style.cssText = "transition: transform 0.6s"))`,
  ),
  sorted(
    "a script that sets their style",
    `const step = () => {
      const rest = 1 - (performance.now() - start) / 600
      items.forEach((item, i) => (item.style.transform = rest > 0 ? "translateX(calc(" + offset(i) + " * " + rest + "))" : "none"))
      if (rest > 0) requestAnimationFrame(step)
    }
    step()`,
  ),
  {
    name: "a section with content-visibility has its shadows, though those after it are not rendered",
    css: `${GRID} .grid { content-visibility: auto; contain-intrinsic-size: auto 800px; margin-bottom: 4000px }`,
    html: `<section class="grid">${repeat(8, (picture) => picture)}</section>${`<section class="grid">${"<Picture />".repeat(40)}</section>`.repeat(3)}`,
    expected: FREE,
  },
  {
    name: "a lightbox that grows from nothing and holds the focus gets its shadow",
    css: ".box { position: fixed; left: 200px; top: 200px; scale: 0; transition: scale 0.4s; outline: none } .open { scale: 1 }",
    html: `<div class="box" tabindex="-1">${A}</div>`,
    change: `document.querySelector(".box").classList.add("open"); document.querySelector(".box").focus(); ${sleep(600)}`,
    expected: FREE,
  },
  revealed(":target", "#panel:target", 'location.hash = "panel"'),
  revealed(
    "a sibling's aria-expanded",
    "[aria-expanded=true] + #panel",
    'document.querySelector("button").setAttribute("aria-expanded", true)',
  ),
  {
    name: "a GatsbyImage whose new image has a shadow gets it",
    html: `${inMain('<div class="gatsby-image-wrapper" data-gatsby-image-wrapper><img alt="a" src="/navy.png"></div>')}<template>${B}</template>`,
    change:
      'document.querySelector("main > div").style.cssText = document.querySelector("template").content.firstChild.style.cssText',
    expected: FREE,
  },
  {
    name: "a card that is cloned into a place under except loses our shadow",
    css: `${CARD_BOX} .card { ${SOFT} }`,
    html: `<nav></nav>${inMain(COVER)}`,
    change: `document.querySelector("nav").append(document.querySelector(".card").cloneNode(true))
      document.querySelector("nav img").alt = "copy"`,
    expected: { a: ADDED, copy: `${GREY_CARD} (except)` },
  },
  {
    name: "the script adds no element that a site's selector could match",
    css: "body > :last-child:not(script) { background: #111 } body:has(> script + *) { display: none }",
    html: inMain(A),
    expected: FREE,
  },
]

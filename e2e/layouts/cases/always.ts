import { SHADES } from "../../../harness/layouts/shades"
import { A, B, CARD, CARD_BOX, COVER, FREE, SHORT, inMain, type Case } from "./parts"

const auto = { always: ".gallery" }
const inGallery = (html: string): string => inMain(`<div class="gallery">${html}</div>`)

const SCOPES: Case[] = [true, false].flatMap((adapt) => [
  {
    name: `with adapt: ${adapt}, it beats except and only`,
    auto: { ...auto, adapt, only: "article" },
    html: inMain(`<nav class="gallery">${A}</nav><nav>${B}</nav><p><Picture alt="c" /></p>`),
    expected: {
      a: FREE,
      b: `none (${adapt ? "except" : "undecided"})`,
      c: `none (${adapt ? "only" : "undecided"})`,
    },
  },
  {
    name: `with adapt: ${adapt}, it gives a logo its shadow, by the selector of the <img>`,
    auto: { always: "[alt=a]", adapt },
    css: ".gatsby-image-wrapper { margin: 40px }",
    html: inMain(
      '<Picture alt="a" src="mark" width="140" /><Picture alt="b" src="mark" width="140" />',
    ),
    expected: {
      a: `picture box ${SHADES.neutral}${adapt ? " short" : ""}`,
      b: `none (${adapt ? "logo" : "undecided"})`,
    },
  },
  {
    name: `with adapt: ${adapt}, it loses to an inline shadow`,
    auto: { ...auto, adapt },
    html: inGallery('<Picture alt="a" style="box-shadow: 0 2px 8px gray" />'),
    expected: `picture box #808080${adapt ? " (own)" : ""}`,
  },
])

export const ALWAYS: Case[] = [
  ...SCOPES,
  { name: "tiles get the whole shadow", auto, html: inGallery(A + B), expected: FREE },
  {
    name: "a hero gets it",
    auto,
    html: '<Picture alt="a" class="gallery" style="width: 100%; height: 200px" />',
    expected: FREE,
  },
  {
    name: "one picture of a list gets it, and the others stay as they were",
    auto,
    html: inMain(`${A}<Picture alt="b" class="x gallery" /><Picture alt="c" />`),
    expected: { a: "none (tile)", b: FREE, c: "none (tile)" },
  },
  {
    name: "a card that clips its cover casts it",
    auto,
    css: `${CARD_BOX} .card { overflow: hidden; border: 1px solid } .gallery { overflow: hidden }`,
    html: inGallery(COVER),
    expected: CARD,
  },
  {
    name: "it is added to a ring",
    auto,
    css: ".gatsby-image-wrapper { box-shadow: 0 0 0 3px gray }",
    html: inGallery(A),
    expected: `${FREE} and #808080`,
  },
  {
    name: "a small plain picture gets it, unless it opts out",
    auto,
    html: inGallery(
      '<img alt="b" src="/navy.png?shadow=none" width="64"><img alt="a" src="/navy.png" width="64">',
    ),
    expected: { a: SHORT, b: "none (undecided)" },
  },
]

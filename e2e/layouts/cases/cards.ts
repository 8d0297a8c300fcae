import { SHADES } from "../../../harness/layouts/shades"
import { BELOW, FREE, CARD, ADDED, GREY_CARD, SOFT, A, B, card, inMain, type Case } from "./parts"

export const CARDS: Case[] = [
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
    `${CARD} short`,
    `<div class="card">${A}</div>`,
  ),
  card(
    "a cover in an unseen box that clips has room only below",
    "overflow: hidden",
    `${BELOW} short`,
  ),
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
    `${GREY_CARD} (cutout)`,
    '<div class="card"><Picture alt="a" src="cutout" /></div>',
  ),
  card(
    "a lone avatar does not colour its card",
    `width: 400px; padding: 24px; ${SOFT}`,
    `${GREY_CARD} (minor)`,
    '<div class="card"><Picture alt="a" width="48" /><h3>A quote</h3></div>',
  ),
  card(
    "an avatar under a cover gets no shadow of its own",
    "border: 1px solid; padding: 24px",
    { a: CARD, b: `${CARD} (minor)` },
    `<div class="card">${A}<h3>A title</h3><p><Picture alt="b" src="red" width="48" /></p></div>`,
  ),
  card(
    "a panel of equal pictures is no card",
    "width: 432px; padding: 32px; display: flex; gap: 32px; background: #eee",
    FREE,
    `<div class="card">${A}${B}</div>`,
  ),
  ...[
    ["a GatsbyImage", '<Picture alt="a" style="--ss-gaps:1" />', "none (gaps)"],
    ["a StaticImage", '<Picture alt="a" shaped="true" />', `picture drop ${SHADES.navy}`],
    [
      "a plain picture",
      '<img alt="a" src="/navy.png" width="200" height="200" style="object-fit: contain">',
      "none (gaps)",
    ],
  ].flatMap(([name, picture, alone]) => [
    card(
      `for ${name} that does not fill its box`,
      "border: 1px solid",
      CARD,
      `<div class="card">${picture}<h3>A title</h3></div>`,
    ),
    {
      name: `without a card, ${name} like that has no box shadow`,
      html: inMain(picture),
      expected: alone,
    },
  ]),
  {
    name: "a GatsbyImage that is hidden from screen readers has its shadow",
    html: `${inMain(A)}<script>for (const name of ["aria-hidden", "data-main-image"]) document.images[0].setAttribute(name, "true")</script>`,
    expected: FREE,
  },
]

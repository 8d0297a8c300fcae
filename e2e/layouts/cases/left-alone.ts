import { SHADES } from "../../../harness/layouts/shades"
import { FREE, inMain, repeat, type Case } from "./parts"

const ICON = '<Picture alt="a" src="cutout" width="24" />'

export const LEFT_ALONE: Case[] = [
  { name: "a cut-out of 24px", html: inMain(ICON), expected: "none (icon)" },
  {
    name: "a large cut-out that is shown at 40px",
    html: inMain('<Picture alt="a" src="cutout" style="width: 40px" />'),
    expected: "none (icon)",
  },
  {
    name: "a cut-out of 48px is no icon",
    html: inMain('<Picture alt="a" src="cutout" width="48" />'),
    expected: `picture drop ${SHADES.navy} short`,
  },
  {
    name: "an icon, without the script",
    auto: { adapt: false },
    html: inMain(ICON),
    expected: "none (undecided)",
  },
  {
    name: "the cover of a card that has the field's shadow, without the script",
    auto: { adapt: false },
    html: inMain('<div style="--smooth-shadow-card:0 2px 8px blue"><Picture alt="a" /></div>'),
    expected: "none (undecided)",
  },
  {
    name: "a picture with a large translucent area",
    html: inMain('<Picture alt="a" src="translucent" />'),
    expected: "none (undecided)",
  },
  ...[
    ["its alt text", '<Picture alt="Logo" src="mark" width="384" />'],
    ["its file name", '<Picture alt="a" src="acme-logo" width="384" />'],
    ["the name of a plain file", '<img alt="a" src="/acme-logo.png" width="384">'],
  ].map(([name, html]) => ({
    name: `a large logo, known by ${name}`,
    html: inMain(html),
    expected: "none (logo)",
  })),
  {
    name: "a large logo, without the script",
    auto: { adapt: false },
    html: inMain('<Picture alt="a" src="acme-logo" width="384" />'),
    expected: "none (undecided)",
  },
  {
    name: "a logo on a ground of its own keeps its shadow",
    html: inMain('<Picture alt="Logo" width="384" />'),
    expected: FREE,
  },
  {
    name: "a lightbox whose stylesheet contains the picture",
    css: "body { background: #111 } img { object-fit: contain !important }",
    html: inMain('<Picture alt="a" style="width: 700px; height: 300px" />'),
    expected: "none (gaps)",
  },
  {
    name: "half a window in its top left corner",
    html: '<Picture alt="a" style="width: 50vw" />',
    expected: "none (hero)",
  },
  {
    name: "half a window at its right side",
    html: '<div style="padding: 60px 0; text-align: right"><Picture alt="a" style="width: 50vw" /></div>',
    expected: "none (hero)",
  },
  {
    name: "a third of the window is no hero",
    html: '<Picture alt="a" style="width: 33vw; margin: 60px 0" />',
    expected: FREE,
  },
  {
    name: "a slide is no hero",
    css: ".track { display: flex; gap: 40px; padding: 60px 0; overflow: auto } .slide { flex: none } .slide > * { width: 45vw !important }",
    html: `<div class="track">${repeat(3, (picture) => `<div class="slide">${picture}</div>`)}</div>`,
    expected: FREE,
  },
]

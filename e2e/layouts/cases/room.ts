import { SHADES } from "../../../harness/layouts/shades"
import { BELOW, FREE, GLOW, SHORT, inMain, A, B, type Case } from "./parts"

const clippedBy = (rule: string): Case => ({
  name: `a parent with ${rule} clips`,
  css: `.box { ${rule}; padding-bottom: 40px }`,
  html: inMain(`<div class="box">${A}</div>`),
  expected: BELOW,
})

const captioned = (name: string, rule: string, expected: string): Case => ({
  name,
  css: `figure { margin: 0; width: 200px } figcaption { ${rule} }`,
  html: inMain(`<figure>${A}<figcaption>A caption</figcaption></figure>`),
  expected,
})

export const ROOM: Case[] = [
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
    "none (text)",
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
    "none (cut)",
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
    expected: "none (hero)",
  },
  {
    name: "tiles get none",
    html: inMain(`<div style="display: flex; gap: 4px">${A}${B}</div>`),
    expected: "none (tile)",
  },
  {
    name: "half of a band gets none",
    html: inMain(
      `<div style="display: flex"><div style="flex: 1; background: #eee">Text</div>${A}</div>`,
    ),
    expected: "none (tile)",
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
    html: inMain('<Picture alt="a" src="mark" style="width: 120px" />'),
    expected: "none (logo)",
  },
  {
    name: "a large picture on white is no logo",
    html: inMain('<Picture alt="a" src="mark" />'),
    expected: `picture box ${SHADES.neutral}`,
  },
  {
    name: "a long, low screenshot is no logo",
    html: inMain('<Picture alt="a" src="mark" width="616" style="height: 83px" />'),
    expected: `picture box ${SHADES.neutral} short`,
  },
  {
    name: "a small red picture on a grey of its own lightness is no logo",
    css: "body { background: #4a4a4a }",
    html: inMain('<Picture alt="a" src="red" width="140" />'),
    expected: "picture box #000000 short",
  },
  {
    name: "a small navy picture on near black is no logo",
    css: "body { background: #1f1f24 }",
    html: inMain('<Picture alt="a" width="140" />'),
    expected: `${GLOW} short`,
  },
  {
    name: "a white logo on grey is a picture",
    css: "body { background: #ccc }",
    html: inMain('<Picture alt="a" src="mark" width="120" />'),
    expected: `picture box ${SHADES.neutral} short`,
  },
  {
    name: "a zoomed page has less room for a shadow, which is zoomed too",
    css: "body { zoom: 2 }",
    html: inMain(`<div style="overflow: hidden; padding: 14px">${A}</div>`),
    expected: SHORT,
  },
  ...["color", "-webkit-text-fill-color"].map((property) =>
    captioned(
      `a dark gradient in letters with a transparent ${property} is strong text`,
      `line-height: 1.2; background: linear-gradient(#000, #224); background-clip: text; ${property}: transparent`,
      SHORT,
    ),
  ),
  captioned(
    "a pale gradient in letters is faint text",
    "line-height: 1.2; background: linear-gradient(#888, #aaf); background-clip: text; color: transparent",
    "none (text)",
  ),
]

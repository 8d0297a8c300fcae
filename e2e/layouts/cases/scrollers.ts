import { FREE, repeat, type Case } from "./parts"

const COLUMN = repeat(4, (picture) => `<div style="padding: 40px">${picture}</div>`)

export const SCROLLERS: Case[] = [
  {
    name: "an app shell around a scrolling main",
    css: ".app { height: 500px; overflow: hidden } main { height: 100%; overflow-y: auto }",
    html: `<div class="app"><main>${COLUMN}</main></div>`,
    expected: FREE,
  },
  {
    name: "the wrappers of SimpleBar",
    css: `.bar { position: relative; width: 600px; height: 500px; margin: 40px; overflow: hidden }
      .mask { position: absolute; inset: 0; overflow: hidden } .content { height: 100%; overflow: auto }`,
    html: `<div class="bar"><div class="mask"><div class="content">${COLUMN}</div></div></div>`,
    change: 'document.querySelector(".content").scrollTop = 300',
    expected: FREE,
  },
  {
    name: "a dialog with a scrolling body",
    css: "dialog { width: 600px; padding: 0; overflow: hidden } .body { height: 500px; overflow: auto }",
    html: `<dialog><h2>A title</h2><div class="body">${COLUMN}</div></dialog>`,
    change: 'document.querySelector("dialog").showModal()',
    expected: FREE,
  },
  {
    name: "a box that has nothing to scroll does not hide the clip beyond it",
    css: ".more { height: 420px; overflow: hidden } main { overflow-x: hidden }",
    html: `<div class="more"><main>${COLUMN}</main></div>`,
    expected: { 0: FREE, 1: "none (cut)", 2: "none (cut)", 3: "none (cut)" },
  },
  {
    name: 'the visible rows of a "show all" grid cast',
    css: ".grid { display: grid; grid-template-columns: 200px 200px; grid-auto-rows: 150px; gap: 40px; padding: 40px; max-height: 400px; overflow: hidden }",
    html: `<div class="grid">${repeat(8, (picture) => picture)}</div>`,
    expected: Object.fromEntries(
      [0, 1, 2, 3, 4, 5, 6, 7].map((i) => [i, i < 4 ? FREE : "none (cut)"]),
    ),
  },
]

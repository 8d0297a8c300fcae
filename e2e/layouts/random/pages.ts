import fc from "fast-check"
import type { Layout } from "../../../harness/layouts/layout-server"

// Generates pages of linked cards, in the styles that sites give them.

const COLORS = ["navy", "red", "teal", "orange"]

const SHADOW = "box-shadow: 0 2px 8px gray"
const LOOKS = [SHADOW, `${SHADOW}; overflow: hidden`, "border: 1px solid silver", "color: #111"]
const HOVERS = ["box-shadow: 0 6px 16px green", "translate: 0 -4px", "--smooth-shadow-scale: 1.5"]
const FOCUSES = [
  "outline: 0; box-shadow: 0 0 0 3px blue",
  "box-shadow: 0 4px 12px blue",
  "color: red",
]
const GRIDS = [
  "gap: 40px; padding: 40px",
  "gap: 20px; padding: 24px 8px; overflow: hidden",
  "gap: 32px 4px; padding: 32px",
]

const section = fc.record({
  look: fc.constantFrom(...LOOKS),
  hover: fc.constantFrom(...HOVERS),
  focus: fc.constantFrom(...FOCUSES),
  grid: fc.constantFrom(...GRIDS),
  fades: fc.boolean(),
  isLazy: fc.boolean(),
  count: fc.integer({ min: 3, max: 9 }),
})

function writeCard(_: unknown, i: number): string {
  return `<div class="card" tabindex="0"><Picture alt="a" src="${COLORS[i % 4]}" style="width: 100%" /><h3>A title</h3></div>`
}

export const randomLayout = fc
  .array(section, { minLength: 4, maxLength: 4 })
  .map((sections): Layout => ({
    css: `html { overflow-anchor: none } body.dark { background: #111; color: #eee } header { height: 40px } .stuck { color: gray }
      section { display: grid; grid-template-columns: repeat(auto-fill, minmax(220px, 1fr)); margin: 0 20px 500px }
      h3 { margin: 0; padding: 16px } dialog { padding: 40px }
      main .card.lifted { box-shadow: 0 8px 26px purple } main .card.chosen { box-shadow: 0 0 0 4px red }
      ${sections
        .map(
          ({ look, hover, focus, grid, fades, isLazy }, i) => `
            .s${i} { ${grid}; ${isLazy ? "content-visibility: auto; height: 900px; align-content: start" : ""} }
            .s${i} .card { ${look}; ${fades ? "transition: all 0.1s" : ""} }
            .s${i} .card:hover { ${hover} } .s${i} .card:focus { ${focus} }`,
        )
        .join("")}`,
    html: `<header><time>0</time></header><main>${sections
      .map(
        ({ count }, i) =>
          `<section class="s${i}">${Array.from({ length: count }, writeCard).join("")}</section>`,
      )
      .join("")}</main>
      <template id="card">${writeCard(0, 1)}</template>
      <template id="dialog"><dialog><Picture alt="b" width="400" /></dialog></template>`,
  }))

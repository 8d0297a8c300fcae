import fc from "fast-check"
import { anyLayers } from "../../../../../harness/unit/arbitraries"
import { parseShadow, smoothShadow, toBoxShadow } from "../../index"

test.each([
  ["0 1px", "0 1px 0 #000"],
  ["calc(-1 * .25rem) min(2px, 3px) calc((1px + 1rem) / 2)", "-4px 2px 8.5px #000"],
  ["0 1px rgb(var(--x) / none)", "0 1px 0 rgba(0,0,0,0)"],
  ["0 1px rgb(1 2 3 / none)", "0 1px 0 rgba(1,2,3,0)"],
  ["0 1px hsl(var(--h), 20%, 30%)", "0 1px 0 #000"],
  ["0 1px hsl(var(--c) / calc(1% + 9%))", "0 1px 0 rgba(0,0,0,0.1)"],
  ["0 1px color-mix(in oklab, var(--ink) 20%, transparent)", "0 1px 0 rgba(0,0,0,0.2)"],
  [
    "box-shadow: none; filter: drop-shadow(0 1px 2px red) drop-shadow(blue 0 4px)",
    "0 1px 4px #f00, 0 4px 0 #00f",
  ],
  ["box-shadow: 0 1px red; filter: grayscale(1); }", "0 1px 0 #f00"],
  ["drop-shadow-[0_3px_5px_red]", "0 3px 10px #f00"],
  [
    `.ring { --tw-ring-shadow: var(--tw-ring-inset,) 0 0 0 calc(2px + var(--tw-ring-offset-width)) var(--tw-ring-color, currentcolor);
      box-shadow: var(--tw-inset-shadow), var(--tw-ring-shadow), var(--tw-shadow) }`,
    "0 0 0 2px #000",
  ],
  [
    ".a:hover { box-shadow: 0 9px red } .a { box-shadow: 0 1px red } .a.open, .dark .a { box-shadow: none }",
    "0 1px 0 #f00",
  ],
  [
    ".a { box-shadow: 0 1px red; &:focus { box-shadow: 0 9px red } @media print { box-shadow: none } }",
    "0 1px 0 #f00",
  ],
  [
    ":root { --c: red } .dark { --c: blue } .a { box-shadow: 0 1px var(--c) } .a:hover { --c: lime }",
    "0 1px 0 #f00",
  ],
  [".a:hover { box-shadow: 0 9px red }", "0 9px 0 #f00"],
  [".a { box-shadow: 0 1px red; box-shadow: 0 2px red }", "0 2px 0 #f00"],
  ["box-shadow: 0 1px blue; box-shadow: 0 1px red;", "0 1px 0 #f00"],
  ["background: url(//a/b); box-shadow: 0\u20091px red; // it's flat", "0 1px 0 #f00"],
  ["md:group-hover:!shadow-[0_1px_red]", "0 1px 0 #f00"],
  [
    `.drop-shadow { --tw-drop-shadow: drop-shadow(0 1px 2px red) drop-shadow(0 1px 1px blue);
      filter: var(--tw-blur) var(--tw-brightness) var(--tw-contrast) var(--tw-grayscale) var(--tw-hue-rotate) var(--tw-invert) var(--tw-saturate) var(--tw-sepia) var(--tw-drop-shadow) }`,
    "0 1px 4px #f00, 0 1px 2px #00f",
  ],
  ["NONE", "none"],
  ["box-shadow: none;", "none"],
  ["BOX-SHADOW : INSET 0 1PX 2Px RGBA(0,0,0,.2) !important;", "inset 0 1px 2px rgba(0,0,0,0.2)"],
  ["rgba(50, 50, 93, 0.25) 0px 2px 5px -1px inset", "inset 0 2px 5px -1px rgba(50,50,93,0.25)"],
  ["0 .5rem 1rem currentColor", "0 8px 16px #000"],
  ["/* a; b */\r\n0 1px/* c */2px red,\r\n\t0 2px blue; /* d */", "0 1px 2px #f00, 0 2px 0 #00f"],
  ["0 1px 2px hsl(var(--shadow-color) / 0.36)", "0 1px 2px rgba(0,0,0,0.36)"],
  ["0 1px 2px rgba(var(--ink-rgb), 20%)", "0 1px 2px rgba(0,0,0,0.2)"],
  ["-webkit-box-shadow: 0 1px red;\nbox-shadow: 0 2px red;", "0 2px 0 #f00"],
  ["a:hover{width:4px;box-shadow:0 4px 4px 0 #00000040}", "0 4px 4px rgba(0,0,0,0.251)"],
  ['boxShadow: "0 1px 2px red",', "0 1px 2px #f00"],
  ["shadow-[0_35px_60px_-15px_rgba(0,0,0,0.3)]", "0 35px 60px -15px rgba(0,0,0,0.3)"],
  ["0 1px 3px 0 var(--tw-shadow-color, rgb(0 0 0 / 0.1))", "0 1px 3px rgba(0,0,0,0.1)"],
  [
    "--tw-shadow: 0 1px 2px 0 rgb(0 0 0 / 0.05); box-shadow: var(--tw-ring-shadow, 0 0 #0000), var(--tw-shadow);",
    "0 0 0 rgba(0,0,0,0), 0 1px 2px rgba(0,0,0,0.05)",
  ],
  [
    ":root { --shadow-color: 0deg 0% 40%; --low: 0.3px 0.5px 0.7px hsl(var(--shadow-color) / 0.34); }",
    "0.3px 0.5px 0.7px rgba(102,102,102,0.34)",
  ],
])("reads %j", (css, written) => {
  expect(toBoxShadow(parseShadow(css))).toBe(written)
})

const doubling = Array.from({ length: 40 }, (_, i) => `--v${i}: var(--v${i + 1}) var(--v${i + 1});`)

test.each([
  ["0 1px red, 0 2em blue", /^css: cannot resolve "2em" .* This is in layer 2: "0 2em blue"\.$/],
  [
    "box-shadow: 0 1px red, 0 4px rgb(0 0 0 / 0.1",
    /^css: a closing bracket "\)" is missing in "0 1px red, [^"]*"\.$/,
  ],
  [
    ".a { box-shadow: 0 4px rgb(0 0 0 / 0.1; color: red }",
    /^css: a closing bracket "\)" is missing/,
  ],
  ["shadowy", /^css: cannot resolve "shadowy" [^"]* This is in layer 1\.$/],
  ["0 calc(1px + 2em)", 'cannot resolve "calc(1px + 2em)"'],
  [
    "filter: blur(2px) drop-shadow(0 1px red)",
    /^css: only drop-shadow\(\) .* layer 1: "blur\(2px\)"/,
  ],
  ["drop-shadow(0 1px 2px 3px red)", "no spread or inset"],
  ["0 1px hsla(var(--x), 20%, 30%)", 'cannot resolve "hsla(var(--x), 20%, 30%)"'],
  ["0 1px var(--blur)", 'cannot resolve "var(--blur)"'],
  ["0 1px rgba($ink, .2)", /^css: this looks like Sass, .* cannot resolve/],
  [".a { @include depth(2); color: red }", "this looks like Sass"],
  ["0 4 red", 'cannot resolve "4"'],
  ["0 1px -2px", "blur is -2, but must be a number from 0 to 10000"],
  ["0 1e30px", "y is 1e+30"],
  ["1px red", "a layer takes 2 to 4 lengths, and this one has 1"],
  ["0 1px red 0 2px blue", '"blue" is a second colour'],
  ["0 1px red,", "layer 2"],
  ["", "there is no box-shadow"],
  ["0 1px red; background: url(x)", 'a property name is missing before "0 1px red"'],
  ['0 1px red"></style><script>', "cannot resolve"],
  [".a { box-shadow: 0 1px } .a-b { box-shadow: 0 2px }", 'several rules ([".a",".a-b"])'],
  ["--a: 0 1px; --b: 0 2px", 'several values (["--a","--b"])'],
  ["--a: var(--a); box-shadow: var(--a)", "limit of 64 levels"],
  [`${doubling.join("")} box-shadow: var(--v0)`, "limit of 16 kB"],
  [Array(65).fill("0 1px").join(), "65 layers are over the limit of 64 layers"],
  [`0 1px${" ".repeat(17_000)}`, "limit of 16 kB"],
  [`0 1px ${"a(".repeat(65)}`, "limit of 64 levels"],
])("refuses bad input %#", (css, message) => {
  expect(() => parseShadow(css)).toThrow(message)
})

test("writing and parsing again gives the same layers", () => {
  fc.assert(
    fc.property(anyLayers, (layers) => {
      expect(parseShadow(toBoxShadow(layers))).toEqual(layers)
    }),
  )
})

test("changing a result does not change the next one", () => {
  parseShadow("0 7px")[0].y = 99
  expect(parseShadow("0 7px")[0].y).toBe(7)
})

test("random CSS gives layers or a clear error", () => {
  const piece = fc.constantFrom(
    ..."()[]{};:,/'\"\\ ",
    "0 1px ",
    "calc(",
    "var(--a",
    "--a:",
    "rgb(",
    "red",
    "color-mix(",
    "drop-shadow(",
    "light-dark(",
    "/*",
    "url(",
  )
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      try {
        expect(parseShadow(pieces.join("")).every(({ y }) => Number.isFinite(y))).toBe(true)
      } catch (error) {
        expect(error.message).toMatch(
          /^css: (.* in layer \d|a closing bracket|a property name|there (is|are)|the nesting)/s,
        )
        expect(error.message).not.toMatch(/undefined|not a function/)
      }
    }),
    { numRuns: 5000 },
  )
})

test.each(["0 4px 12px var(--shadow-color)", "0 4px 12px 0 var(--ink) inset"])(
  "the variable in %s is its colour",
  (css) =>
    expect(parseShadow(css)).toMatchObject([{ y: 4, blur: 12, color: "#000000", opacity: 1 }]),
)

test("a variable before a colour is not taken for one", () => {
  expect(() => parseShadow("0 4px 12px var(--spread) red")).toThrow(
    'cannot resolve "var(--spread)"',
  )
})

test("a responsive shadow is read at its largest size", () => {
  const options = fc.record({
    preset: fc.constantFrom("soft", "smooth", "medium", "glow"),
    source: fc.constantFrom("overall", "ambient"),
    darkBackground: fc.constantFrom(null, "#14141a"),
    width: fc.integer({ min: 30, max: 900 }),
    outline: fc.boolean(),
  })
  fc.assert(
    fc.property(options, (given) => {
      const { boxShadow, layers } = smoothShadow("#c82828", { ...given, responsive: true })
      const geometry = ({ x, y, blur, spread }) =>
        [x, y, blur, spread].map((px) => expect.closeTo(px, 1))
      const read = parseShadow(boxShadow).map(({ x, y, blur, spread }) => [x, y, blur, spread])
      expect(read).toEqual(layers.map(geometry))
    }),
  )
})

import fc from "fast-check"
import { testPluginOptionsSchema } from "gatsby-plugin-utils"
import { createFakeGatsby } from "../../../../../harness/unit/fake-gatsby"
import { pluginOptionsSchema } from "../hooks"
import { resolveScope } from "./auto-options"
import { loadSettings } from "./load"
import { readSelector } from "./selector"

async function loadAuto(...entries) {
  const plugins = entries.map((pluginOptions) => ({
    name: "gatsby-plugin-smooth-shadow",
    pluginOptions,
  }))
  return (await loadSettings(createFakeGatsby(plugins))).auto
}

const OWN = { source: "overall", outline: true }
const LOOK = { ...OWN, layers: 3, y: 10, blur: 22, spread: -2, opacity: 0.5 }

test.each([
  [[{}], undefined],
  [[{ auto: true }], LOOK],
  [[{ auto: true }, {}], LOOK],
  [[{ auto: { source: "vibrant" } }], { ...LOOK, source: "vibrant", opacity: 0.6 }],
  [[{ auto: { tone: "none" } }], { ...LOOK, source: "vibrant", tone: "none", opacity: 0.6 }],
  [[{ auto: { source: "overall" } }], LOOK],
  [[{ auto: { blur: 30 } }], { ...LOOK, blur: 30 }],
  [[{ auto: { css: "0 1px 2px" } }], { ...OWN, css: "0 1px 2px" }],
  [[{ auto: { opacity: 0.1 } }, { auto: true }], { ...LOOK, opacity: 0.1 }],
  [
    [{ auto: { preset: "low", scale: 2 } }, { auto: { preset: "high" } }],
    { ...OWN, preset: "high", scale: 2 },
  ],
  [[{ auto: { preset: "low" } }, { auto: false }], undefined],
  [[{ auto: true, defaults: { preset: "low", source: "ambient", outline: false } }], {}],
  [[{ auto: true, defaults: { preset: "low", color: "red" } }], { outline: true }],
  [[{ auto: { preset: "high" }, defaults: { preset: "low" } }], { ...OWN, preset: "high" }],
])("%j gives %j", async (entries, expected) => {
  expect((await loadAuto(...entries))?.options).toEqual(expected)
})

test.each([
  [[{ auto: true }], { adapts: true, keepsColor: false }],
  [[{ auto: true, defaults: { source: "OVERALL" } }], { keepsColor: false }],
  [[{ auto: { adapt: false } }, { auto: true }], { adapts: false, servesPlain: false }],
  [[{ auto: { plain: false } }], { adapts: true, servesPlain: false }],
  [[{ auto: { adapt: false } }, { auto: { adapt: true } }], { adapts: true }],
  [[{ auto: { source: "vibrant" } }], { keepsColor: true }],
  [[{ auto: true, defaults: { source: "vibrant" } }], { keepsColor: true }],
  [[{ auto: { preset: "soft" } }], { keepsWeight: false }],
  [[{ auto: { preset: "soft" }, defaults: { y: 50 } }], { options: { y: 10 } }],
  [[{ auto: { preset: "soft" }, defaults: { css: "0 1px" } }], { keepsWeight: false }],
  [[{ auto: { preset: "soft", opacity: 0.5 } }], { keepsWeight: true }],
  [[{ auto: { preset: "soft" }, presets: { soft: { y: 3 } } }], { keepsWeight: true }],
  [[{ auto: true, defaults: { preset: "low" } }], { keepsWeight: true }],
])("%j sets %j", async (entries, expected) => {
  expect(await loadAuto(...entries)).toMatchObject(expected)
})

test("only and except take arrays", () => {
  expect(resolveScope([{ auto: { only: [".a", ".b, .c"], except: [] } }])).toEqual({
    only: ".a, .b, .c",
    except: "",
  })
})

test("a site can switch off the always of its theme", () => {
  expect(resolveScope([{ auto: { always: [".a", ".b"] } }, { auto: true }]).always).toBe(".a, .b")
  expect(resolveScope([{ auto: { always: ".a" } }, { auto: { always: "" } }]).always).toBe("")
})

test("a later only or except replaces an earlier one, and the default", () => {
  expect(resolveScope([{ auto: true }]).except).toMatch(/^nav,/)
  expect(
    resolveScope([{ auto: { only: "main", except: ".a" } }, { auto: { except: "" } }]),
  ).toEqual({
    only: "main",
    except: "",
  })
})

test.each([
  'main > .card:not(.flat, #a), [data-x="a,b}"]',
  ".md\\3a flex :nth-child(2n+1)",
  "figure:has(> figcaption)",
])("%s is a selector", (text) => {
  expect(readSelector("only", text)).toBe(text)
})

test.each([
  ...[
    "",
    "a,",
    "main >",
    "> a",
    ".1a",
    "a:hoover",
    "a::before",
    "a:before",
    "a{}",
    "a){color:red}b:is(c",
    "a/*",
    '[a="</style>"]',
    4,
  ].map((only) => [{ only }, `auto: only is ${JSON.stringify(only)}, but must be CSS selectors`]),
  [{ blur: -1 }, "auto: blur is -1"],
  [{ adapt: "no" }, 'auto: adapt is "no"'],
  [{ exept: "a" }, 'auto: "exept" (set to "a") is not one of only, except, always, adapt, plain, '],
  [{ except: [".a", 4] }, "auto: except[1] is 4"],
  [{ always: true }, "auto: always is true, but must be CSS selectors"],
  [{ always: [".a", "a{}"] }, 'auto: always[1] is "a{}"'],
  [{ only: [] }, "auto: only is []"],
  ["yes", 'auto is "yes", but must be true, false or an object'],
])("auto: %j is refused", async (auto, message) => {
  const { errors } = await testPluginOptionsSchema(pluginOptionsSchema, { auto })
  expect(errors).toEqual([expect.stringContaining(message)])
})

test("no accepted selector can break out of its CSS rule", () => {
  const pieces = fc.constantFrom(
    ..."a.#[]=\"'\\(){};<>/*, \n",
    ":is(",
    '[a="',
    '"]',
    "\\3c ",
    "\\7d ",
  )
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 8 }), (parts) => {
      let selector
      try {
        selector = readSelector("only", parts.join(""))
      } catch (error) {
        return expect(error.message).toMatch(/^only is /)
      }
      const bare = selector.replace(/\\[^]|"(\\[^]|[^"\\\n])*"/g, "")
      expect(bare).not.toMatch(/[{};"'\\]|\/\*/)
      expect(selector).not.toContain("<")
      expect(bare.split("(").length).toBe(bare.split(")").length)
    }),
    { numRuns: 3000 },
  )
})

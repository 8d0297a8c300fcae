import { parseSync, traverse } from "@babel/core"
import { evaluateStatic, UNKNOWN } from "./static-value"

function valueOfLast(code) {
  const tree = parseSync(code, { configFile: false, parserOpts: { plugins: ["typescript"] } })
  let value
  traverse(tree, { Program: (path) => void (value = evaluateStatic(path.get("body").at(-1))) })
  return value
}

test.each([
  ["const a = { y: 2 * 4 }; use(a); a", { y: 8 }],
  ["const a = { y: [1, -2] } as const; use(a); a", { y: [1, -2] }],
  ["const a = { y: 8 } satisfies object; use(a); ({ ...a, 'x': a.y })", { y: 8, x: 8 }],
  ["const all = { soft: { y: 8 } }; use(all); all['soft']!", { y: 8 }],
  ["({ y: 8, x: Math.random() })", { y: 8, x: UNKNOWN }],
  ["const a = { b: { y: 8 } }; a.b.y = 9; a", UNKNOWN],
  ["const a = { y: 8 }; Object.assign(a, b); a", UNKNOWN],
  ["let a = { y: 8 }; a = b; a", UNKNOWN],
  ["const { a } = { a: 1 }; a", UNKNOWN],
  ["const a = { a }; a", { a: UNKNOWN }],
])("%s", (code, expected) => {
  expect(valueOfLast(code)).toEqual(expected)
})

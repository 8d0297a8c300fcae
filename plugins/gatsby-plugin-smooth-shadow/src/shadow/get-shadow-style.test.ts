import { getShadowStyle } from "./get-shadow-style"

const createNode = (boxShadow, filter) => ({ smoothShadow: { style: { boxShadow, filter } } })
const BOX = { boxShadow: "0 1px red" }
const FILTER = { filter: "drop-shadow(0 1px red)" }

test.each([
  [createNode(BOX.boxShadow, "none"), BOX],
  [createNode(BOX.boxShadow, ""), BOX],
  [createNode("", FILTER.filter), FILTER],
  [createNode(BOX.boxShadow, FILTER.filter), { ...BOX, ...FILTER }],
  [{ ...createNode("0 9px blue"), childImageSharp: createNode(BOX.boxShadow) }, BOX],
  [{ ...createNode(BOX.boxShadow), childImageSharp: null }, BOX],
  [{ ...createNode(BOX.boxShadow), childImageSharp: { gatsbyImageData: {} } }, BOX],
  [createNode("none", "none"), undefined],
  [{ smoothShadow: { color: "#c82828" } }, undefined],
  [{ smoothShadow: null }, undefined],
  [{}, undefined],
  [null, undefined],
  [undefined, undefined],
])("%j gives %j", (node, style) => {
  expect(getShadowStyle(node)).toStrictEqual(style)
})

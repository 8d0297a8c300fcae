import { getCardStyle, getShadowStyle } from "./style"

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

test.each([
  [{ smoothShadow: { cardShadow: "0 1px red" } }, "0 1px red"],
  [{ childImageSharp: { smoothShadow: { cardShadow: "0 1px red" } } }, "0 1px red"],
  [{ childImageSharp: null, smoothShadow: { cardShadow: "0 1px red" } }, "0 1px red"],
  [createNode(BOX.boxShadow), "0 0 #0000"],
  [{ smoothShadow: null }, "0 0 #0000"],
  [null, "0 0 #0000"],
  [undefined, "0 0 #0000"],
])("the card of %j has %s", (node, shadow) => {
  expect(getCardStyle(node)).toStrictEqual({ "--smooth-shadow-card": shadow })
})

describe.each([
  ["getShadowStyle", "style { boxShadow filter }"],
  ["getCardStyle", "cardShadow"],
])("%s", (name, selection) => {
  const gatsbyImageData = { layout: "constrained", images: {}, width: 4, height: 3 }
  const smoothShadow = { style: BOX, cardShadow: BOX.boxShadow }

  async function listWarnings(node, NODE_ENV = "development") {
    jest.resetModules()
    const getStyle = (await import("./style"))[name]
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {})
    jest.replaceProperty(process, "env", { NODE_ENV })
    getStyle(node)
    getStyle(node)
    return warn.mock.calls.map(([text]) => text)
  }
  afterEach(() => jest.restoreAllMocks())

  test.each([
    [gatsbyImageData, "was given image data"],
    [{ gatsbyImageData }, "found no shadow"],
    [{ childImageSharp: { thumbnail: gatsbyImageData } }, "found no shadow"],
    [{ gatsbyImageData, alias: smoothShadow }, "without an alias"],
    [{ gatsbyImageData, smoothShadow: { color: "#c82828" } }, "found no shadow"],
    [{ publicURL: "/a.svg", smoothShadow: { color: "#c82828" } }, "found no shadow"],
  ])("warns once of %j, and only in development", async (node, words) => {
    const warnings = await listWarnings(node)
    expect(warnings).toEqual([expect.stringContaining(words)])
    expect(warnings[0]).toMatch(new RegExp(`${name} .* add smoothShadow { ${selection} }`))
    jest.restoreAllMocks()
    expect(await listWarnings(node, "production")).toEqual([])
  })

  test.each([
    null,
    { childImageSharp: null },
    { gatsbyImageData, smoothShadow: null },
    { childImageSharp: { gatsbyImageData }, smoothShadow },
  ])("does not warn of %j", async (node) => {
    expect(await listWarnings(node)).toEqual([])
  })
})

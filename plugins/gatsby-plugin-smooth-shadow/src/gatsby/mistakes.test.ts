import { join, resolve } from "node:path"
import { transformSync } from "@babel/core"
import { createFakeGatsby, createFakeSite } from "../../../../harness/unit/fake-gatsby"
import { runAsBuild } from "../../../../harness/unit/run-as-build"
import { createScratchFolder } from "../../../../harness/scratch"
import { sourceNodes } from "./hooks"
import { fillPost } from "./features/markdown/fill-post"
import { encodeMarker } from "./features/markdown/marker"
import babelPlugin from "./features/static-image/babel-plugin"
import { storeSettings } from "./settings/node"

// What a site's owner reads after a mistake, wherever in the site it was made.

runAsBuild()

const PLUGIN = "gatsby-plugin-smooth-shadow"

const createFileNode = (base) => ({
  base,
  absolutePath: resolve("e2e/fixtures/images", base),
  internal: { contentDigest: base },
})

const withRemarkEntry = (pluginOptions) => {
  const list = [{ name: `${PLUGIN}/remark`, pluginOptions }]
  return [
    { name: "gatsby-transformer-remark", pluginOptions: { plugins: list } },
    { name: "gatsby-plugin-mdx", pluginOptions: { gatsbyRemarkPlugins: list } },
  ]
}

async function readLogsForTokens(document, more) {
  const file = join(createScratchFolder({ "tokens.json": document }), "tokens.json")
  const pluginOptions = { tokens: { files: [file], ...more } }
  const api = createFakeGatsby([{ name: PLUGIN, pluginOptions }])
  await sourceNodes(api, pluginOptions)
  return api.logs.join("\n")
}

const DAY_AND_NIGHT = { resolutionOrder: [{ contexts: { day: [], night: [] } }] }

test("token files without a shadow, or without the theme, get a warning", async () => {
  const logs = await readLogsForTokens(DAY_AND_NIGHT)
  expect(logs).toMatch(/^warn .*found no shadow in \S+tokens\.json/m)
  expect(logs).toContain(
    `the theme "dark" is not one of the token files' own: "day", "night". Using "day"`,
  )
  expect(logs).not.toContain("panic")
})

test("a named theme that does not exist, or a broken reference, stops the build", async () => {
  expect(await readLogsForTokens(DAY_AND_NIGHT, { dark: { theme: "dusk" } })).toMatch(
    /^panic .*the theme "dusk" is not one of/m,
  )
  expect(await readLogsForTokens({ card: { $type: "shadow", $value: "{gone}" } })).toMatch(
    /^panic .*tokens\.json: card: "\{gone\}" refers to a token that does not exist/m,
  )
})

test.each(["gatsby-transformer-remark", "gatsby-plugin-mdx"])(
  "under %s, an unknown preset names the picture and the post",
  async (markdownPlugin) => {
    const site = await createFakeSite({}, withRemarkEntry({}))
    const post = { markdownPlugin, name: "post.md", getFile: createFileNode }
    await expect(
      fillPost(site, post, encodeMarker({ file: "white.jpg", preset: "huge" })),
    ).rejects.toThrow(
      'white.jpg?shadow=huge in post.md: preset is "huge", but must be one of smooth,',
    )
  },
)

test("in gatsby develop, a post with an unknown preset keeps its pictures, and gets a warning", async () => {
  process.env.gatsby_executing_command = "develop"
  const site = await createFakeSite({}, withRemarkEntry({}))
  const post = {
    markdownPlugin: "gatsby-transformer-remark",
    name: "post.md",
    getFile: createFileNode,
  }
  expect(
    await fillPost(
      site,
      post,
      `<img style="${encodeMarker({ file: "white.jpg", preset: "hihg" })}">`,
    ),
  ).toBe("<img>")
  expect(site.api.logs).toEqual([
    expect.stringMatching(/^warn .* in post\.md: .* Did you mean "high"\?/),
  ])
})

test("a wrong option of the remark entry names its place", async () => {
  await expect(createFakeSite({}, withRemarkEntry({ opacity: 2 }))).rejects.toThrow(
    `the options of ${PLUGIN}/remark under gatsby-transformer-remark: opacity is 2, but must be a number from 0 to 1.`,
  )
})

test("a corrected option of the remark entry counts as a change, on which posts depend", async () => {
  const api = createFakeGatsby()
  const changes = []
  for (const scale of [2, 2, 3]) {
    const { settings } = await createFakeSite({}, withRemarkEntry({ scale }))
    changes.push(await storeSettings(api, settings, 1))
  }
  expect(changes).toEqual([true, false, true])
})

test("a prop of StaticImage that is not known at build time names its file", () => {
  const code = `import { StaticImage } from "gatsby-plugin-image"
    export default ({ path }) => <StaticImage src="a.png" smoothShadow={{ preset: path }} />`
  const options = { filename: "page.js", configFile: false, parserOpts: { plugins: ["jsx"] } }
  expect(() => transformSync(code, { ...options, plugins: [babelPlugin] })).toThrow(
    /page\.js: \S+ smoothShadow must be known at build time/,
  )
})

test.each([
  [
    "/a.png",
    "high",
    /^warn .*\?shadow=high on \/a\.png in post\.md does nothing.*gatsby-source-filesystem/,
  ],
  [
    "https://cdn.test/a.png",
    "low",
    /^warn .*on https:\/\/cdn\.test\/a\.png in post\.md .*Save it beside the post/,
  ],
  ["https://cdn.test/a.png", "true", /^$/],
])("%s?shadow=%s, which has no file, logs %s", async (url, preset, message) => {
  const site = await createFakeSite({ auto: true })
  const post = { markdownPlugin: "gatsby-transformer-remark", name: "post.md" }
  expect(await fillPost(site, post, encodeMarker({ file: "", url, preset }))).toBe("")
  expect(site.api.logs.join()).toMatch(message)
})

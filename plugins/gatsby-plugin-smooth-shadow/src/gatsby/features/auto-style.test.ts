import { readdirSync } from "node:fs"
import { resolve } from "node:path"
import { createFakeSite } from "../../../../../harness/unit/fake-gatsby"
import { runAsBuild } from "../../../../../harness/unit/run-as-build"
import {
  BOX_PROPERTY as BOX,
  DARK_RGB,
  DARK_SHADOW,
  FILTER_PROPERTY as FILTER,
  LIGHT_RGB,
  PENDING,
  SIZE,
} from "../../auto/shared/names"
import { buildPageAssets } from "../auto-setup/page-assets"
import { readSharpPicture } from "../shown/sharp"
import { addAutoView, getAutoStyle } from "./auto-style"
import { fillPost } from "./markdown/fill-post"
import { encodeMarker } from "./markdown/marker"

runAsBuild()

const PHOTO = "src/images/dunes.jpg"
const CUTOUT = "src/images/balloon.png"
const DIAGRAM = "e2e/fixtures/blog/flowchart.png"
const LOGO = "e2e/fixtures/images/product-on-white.jpg"

async function getStyle(file, pluginOptions, { options = {}, isShaped = false } = {}) {
  const site = await createFakeSite({ auto: true, ...pluginOptions })
  const image = { digest: file, name: file, source: { path: resolve(file) }, isShaped }
  const style = await getAutoStyle(site, image, () =>
    readSharpPicture(site, image, { layout: options.width ? "fixed" : "fullWidth", ...options }),
  )
  return { style, logs: site.api.logs }
}

test.each([
  [CUTOUT, {}, [FILTER, LIGHT_RGB, DARK_RGB]],
  [PHOTO, {}, [BOX, LIGHT_RGB, DARK_RGB]],
  [PHOTO, { auto: { adapt: false } }, [BOX, LIGHT_RGB]],
  [PHOTO, { auto: { background: "#111" } }, [BOX, LIGHT_RGB]],
  [PHOTO, { auto: { kind: "drop" } }, [BOX, FILTER, LIGHT_RGB, DARK_RGB]],
  [
    PHOTO,
    { auto: { preset: "own" }, presets: { own: { dark: { y: 1 } } } },
    [BOX, LIGHT_RGB, DARK_RGB, DARK_SHADOW],
  ],
  [PHOTO, { auto: { layers: 0, outline: false } }, []],
  [DIAGRAM, {}, []],
])("%s under %j gets the properties %j", async (file, options, properties) => {
  const { style, logs } = await getStyle(file, options)
  expect([Object.keys(style), logs]).toEqual([properties, []])
})

test("in gatsby develop, the terminal says why a diagram has no shadow", async () => {
  process.env.gatsby_executing_command = "develop"
  expect((await getStyle(PHOTO, {})).logs).toEqual([])
  expect((await getStyle(DIAGRAM, {})).logs).toEqual([
    expect.stringMatching(/^info .*flowchart\.png gets no shadow from auto, because .* diagram/),
  ])
})

test("a photo whose outline CSS has changed gets one filter, as a cut-out does", async () => {
  const { style } = await getStyle(PHOTO, {}, { isShaped: true })
  expect([style[BOX], style[FILTER]]).toEqual([undefined, "var(--ss-drop)"])
  const { settings } = await createFakeSite({ auto: true })
  expect(settings.auto.shapes.filter.match(/drop-shadow/g)).toHaveLength(1)
})

test("a picture whose effect cannot be followed is not prepared for a deferred page", async () => {
  const site = await createFakeSite({ auto: true })
  const prepare = (unfollowed) =>
    addAutoView(site, { name: "a" }, () => ({ size: {}, view: { grayscale: true }, unfollowed }))
  expect(prepare(undefined)).toEqual({ name: "a", view: { grayscale: true } })
  expect(prepare("the CMS masks it")).toBeUndefined()
})

test("a small picture gets a shorter shadow", async () => {
  const getSize = async (width) => (await getStyle(PHOTO, {}, { options: { width } })).style[SIZE]
  expect([await getSize(600), await getSize(50)]).toEqual([undefined, ".5"])
})

test("a small logo on white waits for the script, or gets nothing where there is none", async () => {
  const getLogo = async (auto, width) =>
    (await getStyle(LOGO, { auto }, { options: { width } })).style
  expect(await getLogo(true, 100)).toHaveProperty([PENDING])
  expect(await getLogo(true, 400)).not.toHaveProperty([PENDING])
  expect(await getLogo({ adapt: false }, 100)).toEqual({})
})

test("a long, low picture on white is no logo", async () => {
  const { style } = await getStyle(LOGO, {}, { options: { width: 616, height: 83 } })
  expect([style[BOX], style[PENDING]]).toEqual(["var(--ss-box)", undefined])
})

test("the colour follows the picture's transforms", async () => {
  const options = { transformOptions: { grayscale: true } }
  expect((await getStyle(PHOTO, {}, { options })).style).toEqual({ [BOX]: "var(--ss-box)" })
})

test("a shape from a token is written in full, since the stylesheet cannot follow an edit", async () => {
  const options = {
    auto: { preset: "shadow.card" },
    tokens: { files: ["src/tokens/shadows.json"] },
  }
  expect((await getStyle(PHOTO, options)).style[BOX]).toContain("calc(")
})

test.each(readdirSync("src/images"))("%s adds under 150 bytes to page data", async (name) => {
  const { style } = await getStyle(`src/images/${name}`, {})
  expect(JSON.stringify({ smoothShadow: style }).length).toBeLessThan(150)
})

test("a bad option is a warning that names the picture, unless onError is fail", async () => {
  const options = { transformOptions: { trim: -1 } }
  expect(await getStyle(PHOTO, {}, { options })).toEqual({
    style: {},
    logs: [
      expect.stringMatching(/^warn .*dunes\.jpg gets no shadow: transformOptions: trim is -1/),
    ],
  })
  await expect(getStyle(PHOTO, { onError: "fail" }, { options })).rejects.toThrow(
    "transformOptions: trim is -1",
  )
})

test.each([
  ["e2e/fixtures/images/one-pixel.png", "204,40,40"],
  ["e2e/fixtures/blog/screenshot.png", "143,143,143"],
])("a preset in a post gives %s the colour %s", async (file, color) => {
  const site = await createFakeSite({ auto: true })
  const getFile = () => ({ absolutePath: resolve(file), internal: { contentDigest: file } })
  const post = { markdownPlugin: "gatsby-transformer-remark", name: "post.md", getFile }
  expect(await fillPost(site, post, encodeMarker({ file, preset: "low" }))).toContain(
    `rgba(${color},`,
  )
})

test.each([{ source: "overall" }, { responsive: true }])(
  "%j changes nothing under auto",
  async (defaults) => {
    for (const file of [PHOTO, CUTOUT, LOGO])
      expect(await getStyle(file, { defaults })).toEqual(await getStyle(file, {}))
  },
)

test("a site's own preset named soft does not change the shape of auto", async () => {
  const [own, plain] = await Promise.all(
    [{ presets: { soft: { y: 1 } } }, {}].map((more) => createFakeSite({ auto: true, ...more })),
  )
  expect(own.settings.auto.shapes).toEqual(plain.settings.auto.shapes)
})

test.each([{}, { scale: 2 }, { source: "vibrant" }, { adapt: false }, { y: 16 }])(
  "the recommended defaults change nothing under auto: %j",
  async (auto) => {
    async function render(defaults) {
      const { settings } = await createFakeSite({ auto, defaults })
      const styles = [PHOTO, CUTOUT].map((file) =>
        getStyle(file, { auto, defaults }, { options: { width: 60 } }),
      )
      return [buildPageAssets(settings, settings.auto), await Promise.all(styles)]
    }
    expect(await render({ preset: "soft", source: "overall", responsive: true })).toEqual(
      await render({}),
    )
  },
)

test("on a coloured background, a picture keeps its shade for the script to use on a pale card", async () => {
  const { style } = await getStyle(PHOTO, { defaults: { background: "#3c793e" } })
  expect(style[LIGHT_RGB]).toBe((await getStyle(PHOTO, {})).style[LIGHT_RGB])
})

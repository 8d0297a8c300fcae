import { readFileSync } from "node:fs"
import { join } from "node:path"
import { parseShadow } from "gatsby-plugin-smooth-shadow"
import { readTokens } from "gatsby-plugin-smooth-shadow/tokens"
import JSON5 from "json5"
import sharp from "sharp"
import { getComputedValues, waitForHydration } from "../../harness/browser/pages"
import { generateSettings, takeSnippet } from "../../harness/browser/playground"
import { withBrowser } from "../../harness/browser/with-browser"
import { withLayouts } from "../../harness/layouts/with-layouts"
import { createScratchFolder } from "../../harness/scratch"
import { createFakeSite } from "../../harness/unit/fake-gatsby"
import { fillPost } from "../../plugins/gatsby-plugin-smooth-shadow/src/gatsby/features/markdown/fill-post"
import { encodeMarker } from "../../plugins/gatsby-plugin-smooth-shadow/src/gatsby/features/markdown/marker"
import { planSiteShadow } from "../../plugins/gatsby-plugin-smooth-shadow/src/gatsby/shadows/plan"
import { readSharpPicture } from "../../plugins/gatsby-plugin-smooth-shadow/src/gatsby/shown/sharp"
import { preparePicture } from "../../plugins/gatsby-plugin-smooth-shadow/src/gatsby/shadows/prepare"
import { castShadow } from "../../plugins/gatsby-plugin-smooth-shadow/src/shadow/result"
import { RECOMMENDED_DEFAULTS } from "../../src/demo-options"

// Over seeded settings, each of the playground's snippets gives the preview's shadow on an empty page.
// These forms need no build. `snippets.test.ts` builds the query and the element.

const open = withBrowser("public")
const show = withLayouts()
const MARKDOWN = "gatsby-transformer-remark"

/** Pictures of the layouts, which `auto` can be tried on. */
const COLORS = { red: "#c82828", black: "#141418" }

const toVisibleLayers = (css) => parseShadow(css).filter(({ opacity }) => opacity > 0.004)

/** Lengths are written to 0.1px, the factors for `auto` to two digits, and browsers keep 8 bits of opacity. */
const approximate = ({ color, x, y, blur, spread, opacity }) => ({
  color,
  ...Object.fromEntries(
    Object.entries({ x, y, blur, spread }).map(([key, px]) => [key, expect.closeTo(px, -0.4)]),
  ),
  opacity: expect.closeTo(opacity, 1.6),
})

async function castInPost(entry, defaults, path) {
  const site = await createFakeSite({ defaults })
  site.settings.remark[MARKDOWN] = { options: entry.options.plugins.at(-1).options }
  const getFile = () => ({ absolutePath: path, internal: { contentDigest: path } })
  return fillPost(
    site,
    { markdownPlugin: MARKDOWN, name: "post", getFile },
    encodeMarker({ file: path }),
  )
}

async function castBareField(entry, path) {
  const site = await createFakeSite(entry.options)
  const image = { digest: path, name: path, source: { path } }
  const plan = planSiteShadow(site.settings, {})
  const shown = plan.settings.responsive
    ? readSharpPicture(site, image, {})
    : { size: {}, view: {} }
  const { picture } = await preparePicture(site, image, shown)
  return `box-shadow:${castShadow(plan, picture).boxShadow}`
}

test.each(generateSettings(12).map((search, i) => [search, i % 3 ? "red" : "black"]))(
  "%s, on a %s picture",
  async (search, name) => {
    const create = { width: 400, height: 300, channels: 3, background: COLORS[name] }
    const folder = createScratchFolder({ "own.png": await sharp({ create }).png().toBuffer() })
    const path = join(folder, "own.png")
    const { page } = await open(`/playground/?${search}`)
    await waitForHydration(page)
    await page.setInputFiles("[type=file]", path)
    await page.getByAltText("own.png").waitFor()
    const preview = toVisibleLayers((await getComputedValues(page, ".stage .picture"))[0])
    expect(preview.length).toBeGreaterThan(0)
    const snippets = {}
    for (const form of ["CSS", "Tokens", "Auto", "Markdown", "Plugin options"])
      snippets[form] = await takeSnippet(page, form)

    async function paint(rules, style = "") {
      const source = `data:;base64,${readFileSync(path, "base64")}`
      await page.setContent(
        `<style>${rules}</style><img class="picture" width="320" src="${source}" style="${style}">`,
      )
      return toVisibleLayers((await getComputedValues(page, "img"))[0])
    }
    const markdown = JSON5.parse(snippets.Markdown)
    const tokens = createScratchFolder({ "tokens.json": snippets.Tokens })
    const background = new URLSearchParams(search).get("background") ?? "#fff"
    const automatic = await show({
      auto: JSON5.parse(snippets.Auto).options.auto,
      css: `body { background: ${background}; padding: 300px }`,
      html: `<Picture alt="a" src="${name}" width="400" />`,
    })
    const painted = {
      CSS: await paint(snippets.CSS),
      Tokens: (await readTokens(join(tokens, "tokens.json")))["shadow.picture"].filter(
        ({ opacity }) => opacity > 0.004,
      ),
      Markdown: await paint("", await castInPost(markdown, {}, path)),
      "Markdown, with the README's defaults": await paint(
        "",
        await castInPost(markdown, RECOMMENDED_DEFAULTS, path),
      ),
      "Plugin options": await paint(
        "",
        await castBareField(JSON5.parse(snippets["Plugin options"]), path),
      ),
      Auto: toVisibleLayers((await getComputedValues(automatic.page, ".gatsby-image-wrapper"))[0]),
    }
    for (const [form, layers] of Object.entries(painted))
      expect({ form, layers }).toMatchObject({ form, layers: preview.map(approximate) })
  },
)

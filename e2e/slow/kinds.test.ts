import { rmSync } from "node:fs"
import { join } from "node:path"
import { parseShadow } from "gatsby-plugin-smooth-shadow"
import sharp from "sharp"
import { createBlog, REMARK, findShadowsInHtml } from "../../harness/sites/blog"
import { COLORS, PNGS, createTokenFile } from "../../harness/sites/changing-site"
import { DEFER, fetchDeployedData, LIBVIPS } from "../../harness/sites/deployed"
import { getComputedValues } from "../../harness/browser/pages"
import { eventually, findFreePort } from "../../harness/process"
import { createQueryPage, PLUGIN, Site } from "../../harness/sites/site"
import { withBrowser } from "../../harness/browser/with-browser"

const { red, navy } = COLORS
const OPTIONS = {
  defaults: { preset: "card", tone: "none", outline: false },
  tokens: { files: ["tokens.json"] },
}
const PAGES = ["post", "mdx", "static"]
const open = withBrowser()

const STATIC_PAGE = `import * as React from "react"
  import { StaticImage } from "gatsby-plugin-image"
  export default function Page() { return <StaticImage src="../../images/a.png" alt="" layout="fullWidth" smoothShadow /> }`

const enlarged = (png) => sharp(png).resize(90, 90, { kernel: "nearest", fit: "fill" })

const pictures = async (png) => ({
  "images/a.png": await enlarged(png).png().toBuffer(),
  "images/b.gif": await enlarged(png).gif().toBuffer(),
})

async function changingBlog() {
  return createBlog(
    {
      ...(await pictures(PNGS.red)),
      ...createTokenFile(1),
      "images/post.md": "![](a.png) ![](b.gif)",
      "src/pages/mdx.mdx": "![](../../images/a.png) ![](../../images/b.gif)",
      "src/pages/static.js": STATIC_PAGE,
    },
    OPTIONS,
  )
}

const summary = (css) => parseShadow(css).map(({ color, y }) => `${color} ${y}`)[0]
const everywhere = (color, y) => Array(5).fill(`${color} ${y}`)

test("gatsby develop follows a replaced picture and a token", async () => {
  const [site, port] = [await changingBlog(), await findFreePort()]
  const server = site.start(`gatsby develop --host 127.0.0.1 --port ${port}`)
  const shows = (expected) =>
    eventually(async () => {
      const { page } = await open()
      const shadows = []
      for (const name of PAGES) {
        await page.goto(`http://127.0.0.1:${port}/${name}/`)
        await page.locator("img").first().waitFor({ state: "attached" })
        shadows.push(
          ...(await getComputedValues(page, '[style*="box-shadow"]:not(.gatsby-resp-image-image)')),
        )
      }
      expect(shadows.map(summary)).toEqual(expected)
    })
  try {
    await eventually(() => expect(server.output()).toContain("Building development bundle"), 240)
    await shows(everywhere(red, 1))
    site.write(await pictures(PNGS.navy))
    await shows(everywhere(navy, 1))
    site.write(createTokenFile(2))
    await shows(everywhere(navy, 2))
  } finally {
    await server.kill()
  }
})

test("deferred posts and File queries get their shadows as deployed", async () => {
  const site = await changingBlog()
  rmSync(join(site.folder, "images/post.md"))
  site.write({
    "images/deferred.md": "![](b.gif)",
    "images/c.png": PNGS.navy,
    "src/pages/files.js": createQueryPage(
      '{ file(base: { eq: "c.png" }) { smoothShadow { boxShadow } grey: smoothShadow(transformOptions: { grayscale: true }) { boxShadow } } }',
      DEFER,
    ),
  })
  await site.build(LIBVIPS)
  const { data } = await fetchDeployedData(site.folder, ["images"], ["deferred", "files"])
  expect(
    [
      ...findShadowsInHtml(data[0].post.html),
      data[1].file.smoothShadow.boxShadow,
      data[1].file.grey.boxShadow,
    ].map(summary),
  ).toEqual([`${red} 1`, `${navy} 1`, expect.stringMatching(/^#([23].)\1\1 1$/)])
})

test("an entry in the wrong place stops a build, and says what to write", async () => {
  const remark = { resolve: "gatsby-transformer-remark", options: { plugins: [REMARK] } }
  const site = await Site.create({
    "gatsby-config.js": `module.exports = ${JSON.stringify({ plugins: [remark] })}`,
  })
  expect(await site.build({}, 1)).toContain(`add "${PLUGIN}" to the site's own plugins`)
})

import { readFileSync } from "node:fs"
import { parseShadow } from "gatsby-plugin-smooth-shadow"
import { createAutoSite, IMPORTS } from "../../harness/sites/auto-site"
import { createTokenFile } from "../../harness/sites/changing-site"
import {
  BLUE,
  drawPictures,
  everywhere,
  PAGES,
  readShadows,
  RED,
} from "../../harness/sites/every-kind"
import { getComputedValues } from "../../harness/browser/pages"
import { eventually, findFreePort } from "../../harness/process"
import { SHADES } from "../../harness/layouts/shades"
import { withBrowser } from "../../harness/browser/with-browser"

const open = withBrowser()

/** Five shadows that are asked for by the name of a token, in Markdown, MDX and a `StaticImage`. */
const EXPLICIT = {
  ...createTokenFile(1),
  "images/named.md": "![](a.png?shadow=card) ![](b.gif?shadow=card)",
  "src/pages/named-mdx.mdx":
    "![](../../images/a.png?shadow=card) ![](../../images/b.gif?shadow=card)",
  "src/pages/named.js": `${IMPORTS}
    export default function Page({ data }) {
      return <>
        <StaticImage src="../../images/a.png" alt="" smoothShadow={{ preset: "card", source: "vibrant" }} />
        <div dangerouslySetInnerHTML={{ __html: data.markdownRemark.html }} />
      </>
    }
    export const query = graphql\`{ markdownRemark(fileAbsolutePath: { regex: "/named.md/" }) { html } }\``,
}

async function readExplicitShadows(origin) {
  const { page } = await open()
  const shadows = []
  for (const name of ["named", "named-mdx"]) {
    await page.goto(`${origin}/${name}/`)
    await page.locator("img").first().waitFor({ state: "attached" })
    shadows.push(
      ...(await getComputedValues(page, '[style*="box-shadow"]:not(.gatsby-resp-image-image)')),
    )
  }
  return shadows.map(parseShadow).map(([{ color, y }]) => `${color} ${y}`)
}

test("gatsby develop shows the shadows, says why some are missing, and follows a replaced picture and a token", async () => {
  const skipped = {
    "src/chart.png": readFileSync("e2e/fixtures/blog/flowchart.png"),
    "src/pages/skipped.js": `${IMPORTS}
      export default function Page() {
        return <><StaticImage src="../chart.png" alt="" /> <nav><StaticImage src="../../images/a.png" alt="" /></nav></>
      }`,
  }
  const site = await createAutoSite(
    { ...PAGES, ...EXPLICIT, ...skipped, ...(await drawPictures(RED)) },
    { auto: true, tokens: { files: ["tokens.json"] } },
  )
  const port = await findFreePort()
  const server = site.start(`gatsby develop --host 127.0.0.1 --port ${port}`)
  const shows = (color) =>
    eventually(async () =>
      expect(await readShadows((await open()).page, `http://127.0.0.1:${port}`)).toEqual(
        everywhere(`box ${color}`),
      ),
    )
  const showsExplicit = (color, y) =>
    eventually(async () =>
      expect(await readExplicitShadows(`http://127.0.0.1:${port}`)).toEqual(
        Array(5).fill(`${color} ${y}`),
      ),
    )
  try {
    await eventually(() => expect(server.output()).toContain("Building development bundle"), 240)
    await shows(SHADES.red)
    await showsExplicit(RED, 1)
    const { page, errors } = await open()
    const warning = page.waitForEvent("console", (message) => /is ignored/.test(message.text()))
    await page.goto(`http://127.0.0.1:${port}/plain/`)
    expect((await warning).text()).toContain("the smoothShadow prop can only be false")
    await page.locator("[data-smooth-shadow=casts]").waitFor()
    // In development, React reports any attribute that was added before hydration.
    expect(errors.filter((error) => !/404/.test(error))).toEqual([])

    const logged = []
    page.on("console", (message) => logged.push(message.text()))
    await page.goto(`http://127.0.0.1:${port}/skipped/`)
    await eventually(() =>
      expect(logged.join()).toMatch(
        /2 pictures got no shadow.*the terminal says so.*the option except/,
      ),
    )
    expect(server.output()).toMatch(/chart\.png gets no shadow from auto/)

    site.write(await drawPictures(BLUE))
    await shows(SHADES.blue)
    await showsExplicit(BLUE, 1)
    site.write(createTokenFile(2))
    await showsExplicit(BLUE, 2)
  } finally {
    await server.kill()
  }
})

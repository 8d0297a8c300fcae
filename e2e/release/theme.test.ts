import { readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { waitForAdapting } from "../../harness/sites/auto-site"
import { readPaintedShadows } from "../../harness/browser/painted-shadows"
import { run } from "../../harness/process"
import { ROOT, createScratchFolder } from "../../harness/scratch"
import { readDemoPicture, PLUGIN } from "../../harness/sites/site"
import { getTarball } from "../../harness/sites/tarball"
import { serveFolder } from "../../harness/browser/static-server"
import { withBrowser } from "../../harness/browser/with-browser"

const THEME = "@lekoarts/gatsby-theme-minimal-blog"
const { overrides, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"))
const open = withBrowser()

const PAGE = `import * as React from "react"
  import { graphql } from "gatsby"
  import { GatsbyImage, StaticImage } from "gatsby-plugin-image"
  export default function Page({ data }) {
    return <main style={{ display: "grid", gap: 40, justifyItems: "start" }}>
      <GatsbyImage image={data.file.childImageSharp.gatsbyImageData} alt="query" />
      <StaticImage src="../../content/posts/one/dunes.jpg" alt="static" width={300} />
      <nav><StaticImage src="../../content/posts/one/dunes.jpg" alt="in nav" width={300} /></nav>
    </main>
  }
  export const query = graphql\`{ file(base: { eq: "dunes.jpg" }) { childImageSharp { gatsbyImageData(width: 300) } } }\``

test("one line shadows a published theme, installed with pnpm", async () => {
  const folder = createScratchFolder(
    {
      "package.json": {
        private: true,
        dependencies: {
          [THEME]: "6.2.6",
          gatsby: devDependencies.gatsby,
          // Under pnpm, the site's own posts and pages find only what it lists.
          "@mdx-js/react": "2",
          "gatsby-plugin-image": devDependencies["gatsby-plugin-image"],
          react: "18",
          "react-dom": "18",
        },
        pnpm: { overrides },
      },
      "gatsby-config.js": `module.exports = { plugins: [
        { resolve: "${THEME}", options: {} }, "gatsby-plugin-image", { resolve: "${PLUGIN}", options: { auto: true } },
      ] }`,
      "content/posts/one/index.mdx":
        "---\ntitle: One\ndate: 2020-01-01\n---\n![photo](./dunes.jpg)\n\n![cut-out](./balloon.png)\n\n![diagram](./chart.png)",
      "content/posts/one/dunes.jpg": readDemoPicture("dunes.jpg"),
      "content/posts/one/balloon.png": readDemoPicture("balloon.png"),
      "content/posts/one/chart.png": readFileSync("e2e/fixtures/blog/flowchart.png"),
      "content/pages/.keep": "",
      "src/@lekoarts/.keep": "",
      "src/pages/own.js": PAGE,
    },
    tmpdir(),
  )
  const server = await serveFolder(join(folder, "public"))
  try {
    await run(`${join(ROOT, "node_modules/.bin/pnpm")} add '${getTarball()}'`, folder)
    expect(await run("node_modules/.bin/gatsby build", folder)).not.toMatch(
      new RegExp(`^warn.*${PLUGIN}`, "m"),
    )
    const { page } = await open()
    await page.route(
      ({ hostname }) => hostname !== "127.0.0.1",
      (route) => route.abort(),
    )
    const shadows = {}
    for (const path of ["/one/", "/own/"]) {
      await page.goto(server.url + path, { waitUntil: "networkidle" })
      await waitForAdapting(page)
      Object.assign(shadows, await readPaintedShadows(page))
    }
    const COLORED = "#(?!(..)\\1\\1)\\w{6}"
    // The theme gives each picture of a post a black shadow of its own.
    expect(shadows).toEqual({
      photo: `${shadows.query} and #000000`,
      "cut-out": expect.stringMatching(`^box #000000, drop ${COLORED}$`),
      diagram: "box #000000",
      query: expect.stringMatching(`^box ${COLORED}$`),
      static: shadows.query,
      "in nav": "none",
    })
  } finally {
    server.close()
    rmSync(folder, { recursive: true })
  }
}, 1_200_000)

import { readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { createSolidPicture, waitForAdapting } from "../../harness/sites/auto-site"
import { readPaintedShadows } from "../../harness/browser/painted-shadows"
import { run } from "../../harness/process"
import { createScratchFolder } from "../../harness/scratch"
import { SHADES } from "../../harness/layouts/shades"
import { IMAGE_PLUGINS, PLUGIN } from "../../harness/sites/site"
import { getTarball } from "../../harness/sites/tarball"
import { serveFolder } from "../../harness/browser/static-server"
import { withBrowser } from "../../harness/browser/with-browser"

const RED = "#c82828"
const { overrides } = JSON.parse(readFileSync("package.json", "utf8"))

/** The releases of the day on which Gatsby 5 came out. */
const DEPENDENCIES = {
  gatsby: "5.0.0",
  "gatsby-plugin-image": "3.0.0",
  "gatsby-plugin-sharp": "5.0.0",
  "gatsby-remark-images": "7.0.0",
  "gatsby-source-filesystem": "5.0.0",
  "gatsby-transformer-remark": "6.0.0",
  "gatsby-transformer-sharp": "5.0.0",
  react: "18.2.0",
  "react-dom": "18.2.0",
}

const PLUGINS = [
  ...IMAGE_PLUGINS,
  { resolve: "gatsby-transformer-remark", options: { plugins: ["gatsby-remark-images"] } },
  { resolve: PLUGIN, options: { auto: true } },
]

const PAGE = `import * as React from "react"
import { graphql } from "gatsby"
import { GatsbyImage, StaticImage } from "gatsby-plugin-image"
import { toTokens } from "${PLUGIN}/tokens"
export default function Page({ data: { imageSharp, markdownRemark } }) {
  const image = imageSharp.gatsbyImageData
  return <main style={{ display: "grid", gap: 40, width: 400 }}>
    <GatsbyImage image={image} alt="auto" /> <StaticImage src="../../images/red.png" alt="static" />
    <GatsbyImage image={image} alt="field" style={imageSharp.smoothShadow.style} />
    <div><GatsbyImage image={image} alt="tile" /><GatsbyImage image={image} alt="tile" /></div>
    <article dangerouslySetInnerHTML={{ __html: markdownRemark.html }} />
    <output>{toTokens({ flat: [] }, { format: "css" })}</output>
  </main>
}
export const query = graphql\`{
  imageSharp { gatsbyImageData smoothShadow(color: "green") { style { boxShadow filter } } }
  markdownRemark { html }
}\``

const open = withBrowser()

test("auto, the field and toTokens in a page all work on Gatsby 5.0.0", async () => {
  const folder = createScratchFolder(
    {
      "package.json": { private: true, dependencies: DEPENDENCIES, overrides },
      "gatsby-config.js": `module.exports = ${JSON.stringify({ plugins: PLUGINS })}`,
      "images/red.png": await createSolidPicture(RED).png().toBuffer(),
      "images/post.md": "![post](red.png)",
      "src/pages/index.js": PAGE,
      "static/favicon.ico": "",
    },
    tmpdir(),
  )
  const server = await serveFolder(join(folder, "public"))
  try {
    await run(`npm install --prefer-offline '${getTarball()}'`, folder)
    await run("node_modules/.bin/gatsby build", folder)
    const { page, errors } = await open()
    await page.goto(server.url, { waitUntil: "networkidle" })
    await waitForAdapting(page)
    const [red, green] = [`box ${SHADES.red}`, "box #008000"]
    expect(await readPaintedShadows(page)).toEqual({
      auto: red,
      static: red,
      post: red,
      field: green,
      tile: "none",
    })
    expect(await page.locator("output").textContent()).toContain("--flat: none")
    expect(errors).toEqual([])
  } finally {
    server.close()
    rmSync(folder, { recursive: true })
  }
}, 1_200_000)

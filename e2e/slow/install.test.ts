import { existsSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { parseShadow } from "gatsby-plugin-smooth-shadow"
import { waitForAdapting } from "../../harness/sites/auto-site"
import { findShadowsInHtml } from "../../harness/sites/blog"
import { launchChromium } from "../../harness/browser/launch"
import { readExamples } from "../../harness/markdown"
import { getComputedValues, visit } from "../../harness/browser/pages"
import { run } from "../../harness/process"
import { ROOT, createScratchFolder, writeFiles } from "../../harness/scratch"
import { readDemoPicture, createQueryPage, PLUGIN, Site } from "../../harness/sites/site"
import { getTarball } from "../../harness/sites/tarball"
import { serveFolder } from "../../harness/browser/static-server"

const manifest = JSON.parse(readFileSync("package.json", "utf8"))
const [, README_PACKAGES] = /\.tgz (.+)/.exec(readExamples("sh", "README.md")[0].code)
const GATSBY = [
  "gatsby",
  ...README_PACKAGES.split(" "),
  "gatsby-transformer-remark",
  "gatsby-remark-images",
]

test.each([
  ["npm", "18", "npm install --prefer-offline"],
  ["pnpm", "19", `${join(ROOT, "node_modules/.bin/pnpm")} add`],
])(
  "the README's site, and the manual's config for posts, build from the tarball, with %s and React %s",
  async (_, react, add) => {
    const dependencies = {
      ...Object.fromEntries(GATSBY.map((name) => [name, manifest.devDependencies[name]])),
      react,
      "react-dom": react,
    }
    const { overrides } = manifest
    // Outside the repository, so that it can borrow none of its packages.
    const folder = createScratchFolder(
      {
        "package.json": { private: true, dependencies, overrides, pnpm: { overrides } },
        "src/images/photo.jpg": readDemoPicture("dunes.jpg"),
        "src/post.md": "![Dunes](images/photo.jpg)",
        "static/favicon.ico": "",
      },
      tmpdir(),
    )
    const [browser, server] = [await launchChromium(), await serveFolder(join(folder, "public"))]
    try {
      await run(`${add} '${getTarball()}'`, folder)
      writeFiles(folder, {
        "gatsby-config.js": readExamples("js", "README.md")[0].code,
        "src/pages/index.js": readExamples("jsx", "README.md")[0].code,
      })
      expect(await run("node_modules/.bin/gatsby build", folder)).not.toMatch(
        new RegExp(`^warn.*${PLUGIN}`, "m"),
      )

      const { page, errors } = await visit(browser, server.url)
      const readLayers = async () =>
        parseShadow((await getComputedValues(page, ".gatsby-image-wrapper"))[0])
      const layers = await readLayers()
      expect(layers.map(({ y }) => y)).toEqual([2.8, 6.7, 12.5, 22.3, 41.8, 100])
      expect(layers[0].color).not.toBe("#666666")

      // The README's further entries each take the place of the first.
      const [config, ...entries] = readExamples("js", "README.md").map(({ code }) => code)
      const [recommended, auto] = entries.map((entry) => config.replace(`"${PLUGIN}",`, entry))
      writeFiles(folder, { "gatsby-config.js": recommended })
      await run("node_modules/.bin/gatsby build", folder)
      await page.reload()
      expect((await readLayers())[0].color).not.toBe(layers[0].color)
      expect(await page.getAttribute(".gatsby-image-wrapper", "style")).toContain("cqi")

      const withoutStyle = readExamples("jsx", "README.md")[0].code.replace(
        " style={smoothShadow.style}",
        "",
      )
      writeFiles(folder, { "gatsby-config.js": auto, "src/pages/index.js": withoutStyle })
      await run("node_modules/.bin/gatsby build", folder)
      await page.reload()
      await waitForAdapting(page)
      expect((await readLayers()).at(-1).y).toBe(10)
      expect(errors).toEqual([])
      expect(
        ["jest", "esbuild", "playwright-core"].filter((name) =>
          existsSync(join(folder, "node_modules", name)),
        ),
      ).toEqual([])

      writeFiles(folder, {
        "gatsby-config.js": readExamples("js", "docs/images.md")[0].code,
        "src/pages/post.js": createQueryPage("{ markdownRemark { html } }"),
      })
      await run("node_modules/.bin/gatsby build", folder)
      const post = findShadowsInHtml(new Site(folder).data("post").markdownRemark.html).map(
        parseShadow,
      )
      expect(post.map((each) => [each.length, each[0].color])).toEqual([[4, layers[0].color]])
    } finally {
      server.close()
      await browser.close()
      rmSync(folder, { recursive: true })
    }
  },
  1_200_000,
)

import { spawnSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { run } from "../../harness/process"
import { ROOT, createScratchFolder } from "../../harness/scratch"
import { IMPORTS } from "../../harness/sites/auto-site"
import { createBlog, findShadowsInHtml } from "../../harness/sites/blog"
import { drawPhonePhoto } from "../../harness/sites/crop-truth"
import { drawPictures, RED } from "../../harness/sites/every-kind"
import { createQueryPage, installPlugin, Site } from "../../harness/sites/site"
import { pack } from "../../harness/sites/tarball"

const EARLY_RELEASE = "92ecf0c"
const LAST_RELEASE = "0685e18"
/** Its analysis does not say whether EXIF data turns a picture. */
const BEFORE_EXIF = "0685e18"

const PAGE = `${IMPORTS}
  export default function Page({ data: { file } }) {
    return <>
      <GatsbyImage image={getImage(file)} style={file.smoothShadow.style} alt="" />
      <StaticImage src="../../images/a.png" alt="" smoothShadow /> <StaticImage src="../../images/a.png" alt="" />
    </>
  }
  export const query = graphql\`{ file(base: { eq: "a.png" }) { childImageSharp { gatsbyImageData } smoothShadow { style { boxShadow } } } }\``

async function packRelease(commit, version = "0.0.1") {
  if (spawnSync("git", ["cat-file", "-e", commit]).status !== 0)
    throw new Error(`This clone lacks the commit ${commit}. Run "git fetch --unshallow".`)
  const folder = createScratchFolder()
  await run(
    `git archive ${commit} | tar x -C '${folder}' && cd '${folder}' && ${ROOT}/node_modules/.bin/tsx scripts/build-plugin.ts`,
    ROOT,
  )
  // Until the next release, this checkout has the version of the last one, and Gatsby would see no upgrade.
  for (const manifest of [folder, join(folder, "plugins/gatsby-plugin-smooth-shadow")])
    await run(`npm pkg set version=${version}`, manifest)
  return pack(folder)
}

// The early release gave a diagram a shadow.
test.each([
  [EARLY_RELEASE, {}, 1],
  [LAST_RELEASE, { auto: true }, 0],
])(
  "an upgrade from %s with %j, over a warm cache, keeps every shadow but a diagram's",
  async (commit, options, diagramShadows) => {
    const site = await createBlog({
      ...(await drawPictures(RED)),
      "images/chart.png": readFileSync("e2e/fixtures/blog/flowchart.png"),
      "images/post.md": "![](a.png) ![](b.gif)",
      "images/diagram.md": "![](chart.png)",
      "src/pages/index.js": PAGE,
    })
    async function rebuild() {
      await site.build()
      return ["", "post", "diagram"].map((page) =>
        findShadowsInHtml(site.read(`public/${page}/index.html`)),
      )
    }
    await installPlugin(site.folder, await packRelease(commit))
    site.write({ "options.json": options })
    const [index, post, diagram] = await rebuild()
    expect([index, post, diagram].map(({ length }) => length)).toEqual([2, 2, diagramShadows])

    await installPlugin(site.folder)
    site.write({ "options.json": { auto: true } })
    expect(await rebuild()).toEqual([index, post, []])
    expect(site.read("public/index.html").match(/style="[^"]*--smooth-shadow:/g)).toHaveLength(1)
  },
)

// A new version would make Gatsby clear its cache, and hide a stale analysis. An update from a git URL has none.
test("an update within one version does not use an analysis of the earlier code", async () => {
  const site = await Site.create({
    "images/a.jpg": await drawPhonePhoto(6),
    "src/pages/index.js": createQueryPage(
      "{ imageSharp { gatsbyImageData smoothShadow(responsive: true) { overallColor } } }",
    ),
  })
  async function readHue() {
    await site.build()
    const { overallColor } = site.data().imageSharp.smoothShadow
    return overallColor.slice(1, 3) > overallColor.slice(5) ? "orange" : "blue"
  }
  const { version } = JSON.parse(readFileSync("package.json", "utf8"))
  await installPlugin(site.folder, await packRelease(BEFORE_EXIF, version))
  expect(await readHue()).toBe("blue")
  await installPlugin(site.folder)
  expect(await readHue()).toBe("orange")
})

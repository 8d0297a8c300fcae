import { spawnSync } from "node:child_process"
import { readFileSync } from "node:fs"
import sharp from "sharp"
import { run } from "../../harness/process"
import { ROOT, createScratchFolder } from "../../harness/scratch"
import { IMPORTS } from "../../harness/sites/auto-site"
import { createBlog, findShadowsInHtml } from "../../harness/sites/blog"
import { drawPictures, RED } from "../../harness/sites/every-kind"
import { installPlugin } from "../../harness/sites/site"
import { pack } from "../../harness/sites/tarball"

const EARLY_RELEASE = "92ecf0c"
const LAST_RELEASE = "be2917d"

const hasHistory = spawnSync("git", ["cat-file", "-e", EARLY_RELEASE]).status === 0
if (!hasHistory)
  console.warn(
    `The upgrade test is skipped, because this clone lacks the commit ${EARLY_RELEASE}. Run "git fetch --unshallow".`,
  )

const TRANSLUCENT = `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300">
  <path d="M20 20h360v260H20z" fill="#fc0" fill-opacity=".3"/><path d="M120 90h160v120H120z" fill="#06c"/></svg>`

const PAGE = `${IMPORTS}
  export default function Page({ data: { file } }) {
    return <>
      <GatsbyImage image={getImage(file)} style={file.smoothShadow.style} alt="" />
      <StaticImage src="../../images/a.png" alt="" smoothShadow /> <StaticImage src="../../images/a.png" alt="" />
    </>
  }
  export const query = graphql\`{ file(base: { eq: "a.png" }) { childImageSharp { gatsbyImageData } smoothShadow { style { boxShadow } } } }\``

async function packRelease(commit) {
  const folder = createScratchFolder()
  await run(
    `git archive ${commit} | tar x -C '${folder}' && cd '${folder}' && ${ROOT}/node_modules/.bin/tsx scripts/build-plugin.ts`,
    ROOT,
  )
  return pack(folder)
}

// Each release gets a diagram to which it gave a shadow, so that a stale analysis would show.
const testWithHistory = hasHistory ? test : test.skip
testWithHistory.each([
  [EARLY_RELEASE, {}, () => readFileSync("e2e/fixtures/blog/flowchart.png")],
  [LAST_RELEASE, { auto: true }, () => sharp(Buffer.from(TRANSLUCENT)).png().toBuffer()],
])(
  "an upgrade from %s with %j, over a warm cache, keeps every shadow but a diagram's",
  async (commit, options, drawDiagram) => {
    const site = await createBlog({
      ...(await drawPictures(RED)),
      "images/chart.png": await drawDiagram(),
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
    expect([index, post, diagram].map(({ length }) => length)).toEqual([2, 2, 1])

    await installPlugin(site.folder)
    site.write({ "options.json": { auto: true } })
    expect(await rebuild()).toEqual([index, post, []])
    expect(site.read("public/index.html").match(/style="[^"]*--smooth-shadow:/g)).toHaveLength(1)
  },
)

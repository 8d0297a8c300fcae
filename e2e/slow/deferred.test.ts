import { rmSync } from "node:fs"
import { join } from "node:path"
import { parseShadow } from "gatsby-plugin-smooth-shadow"
import { servePicture, startHost } from "../../harness/cms/image-host"
import { eventually, findFreePort } from "../../harness/process"
import { createAutoSite } from "../../harness/sites/auto-site"
import { createBlog, findShadowsInHtml } from "../../harness/sites/blog"
import {
  COLORS,
  createChangingSite,
  createTokenFile,
  OPTIONS,
  PNGS,
  QUERY,
  summarizeImages,
} from "../../harness/sites/changing-site"
import { DEFER, fetchDeployedData, LIBVIPS, SERVE } from "../../harness/sites/deployed"
import { BLUE, drawPictures, RED } from "../../harness/sites/every-kind"
import { readFixture, createQueryPage } from "../../harness/sites/site"

const only = (names) =>
  QUERY.replace("sort:", `filter: { base: { regex: "/^[${names}].(png|jpg)$/" } }, sort:`)
const [a, b, c, d] = [
  `a.png ${COLORS.red} 1`,
  `b.png ${COLORS.navy} 1`,
  "c.jpg #666666 1",
  `d.jpg ${COLORS.red} 1`,
]
const GREY = "transformOptions: { grayscale: true }"

const FILES = {
  ...createTokenFile(1),
  "images/a.png": PNGS.red,
  "images/b.png": PNGS.navy,
  "images/c.jpg": readFixture("broken/web-page.jpg"),
  "images/d.jpg": readFixture("progressive.jpg"),
  "images/deferred.md": "![](e.gif)",
  "src/pages/index.js": createQueryPage(only("a")),
  "src/pages/later.js": createQueryPage(only("abc"), DEFER),
  "src/pages/served.js": createQueryPage(only("bd"), SERVE),
  "src/pages/both.js": createQueryPage(
    `{ file(name: { eq: "d" }) { childImageSharp { gatsbyImageData smoothShadow { color } } }
      grey: file(name: { eq: "d" }) { childImageSharp {
        gatsbyImageData(${GREY}) smoothShadow(responsive: true) { dominantColor }
      } } }`,
    SERVE,
  ),
}

const createFilesPage = (args = "") => ({
  "src/pages/files.js": createQueryPage(
    `{ file(base: { eq: "b.png" }) { smoothShadow${args} { boxShadow } grey: smoothShadow(${GREY}) { boxShadow } } }`,
    DEFER,
  ),
})

describe("with the field and the remark plugin", () => {
  let failure, output, served, deployed

  async function readServedPages(site) {
    const port = await findFreePort()
    const server = site.start(`gatsby serve --host 127.0.0.1 --port ${port}`, LIBVIPS)
    const get = (path) => fetch(`http://127.0.0.1:${port}${path}`)
    const fetchData = async (page) =>
      (await (await get(`/page-data/${page}/page-data.json`)).json()).result.data
    try {
      await eventually(() => get("/"))
      return {
        statuses: [(await get("/later/")).status, (await get("/served/")).status],
        later: await fetchData("later"),
        both: await fetchData("both"),
      }
    } finally {
      await server.kill()
    }
  }

  // Each step uses up what the one before has left, so all are done here.
  beforeAll(async () => {
    const site = await createBlog(
      {
        ...FILES,
        ...createFilesPage('(preset: "meduim")'),
        "images/e.gif": (await drawPictures(RED))["images/b.gif"],
      },
      { ...OPTIONS, defaults: { preset: "card", tone: "none", outline: false }, onError: "fail" },
    )
    failure = await site.build(LIBVIPS, 1)
    site.write(createFilesPage())
    output = await site.build(LIBVIPS)
    rmSync(join(site.folder, "tokens.json"))
    served = await readServedPages(site)
    const pages = ["later", "served", "deferred", "files"]
    deployed = (await fetchDeployedData(site.folder, ["images"], pages)).data
  })

  test("a mistyped preset on a deferred page fails the build, and an unreadable image only warns", () => {
    expect(failure.replace(/\s+/g, " ")).toMatch(
      /src\/pages\/files\.js has a mistake.*Did you mean "medium"/,
    )
    expect(output).toMatch(/cannot read \S+c\.jpg/)
  })

  test("gatsby serve gives deferred and server-rendered pages their shadows", () => {
    expect(served.statuses).toEqual([200, 200])
    expect(summarizeImages(served.later)).toEqual([a, b, c])
    const { file, grey } = served.both
    expect(file.childImageSharp.gatsbyImageData.backgroundColor).toBe(COLORS.red)
    expect(grey.childImageSharp.smoothShadow.dominantColor).toMatch(/^#(?!66)(..)\1\1$/)
  })

  test("deployed pages get their shadows with no cache and no source file", () => {
    expect(deployed.slice(0, 2).map(summarizeImages)).toEqual([
      [a, b, c],
      [b, d],
    ])
  })

  test("so do deferred posts and File queries", () => {
    const [{ post }, { file }] = deployed.slice(2)
    const shadows = [
      ...findShadowsInHtml(post.html),
      file.smoothShadow.boxShadow,
      file.grey.boxShadow,
    ]
    expect(shadows.map(parseShadow).map(([{ color, y }]) => `${color} ${y}`)).toEqual([
      `${COLORS.red} 1`,
      `${COLORS.navy} 1`,
      expect.stringMatching(/^#([23].)\1\1 1$/),
    ])
  })
})

// This site has no post and no File query, each of which would prepare every image too.
test("a deferred page costs no analysis until it asks for a shadow, and is then deployed with it", async () => {
  const site = await createChangingSite()
  site.write({
    "images/b.png": PNGS.navy,
    "src/pages/index.js": createQueryPage(only("a")),
    "src/pages/later.js": createQueryPage("{ allImageSharp { nodes { id } } }", DEFER),
  })
  await site.build(LIBVIPS)
  expect(site.decodes().plugin).toBe(1)

  site.write({ "src/pages/later.js": createQueryPage(only("b"), DEFER) })
  await site.build(LIBVIPS)
  const { data } = await fetchDeployedData(site.folder, ["images"], ["later"])
  expect(data.map(summarizeImages)).toEqual([[b]])
})

test("under auto, a deployed deferred page has its shadows, with no fetch", async () => {
  const [host, files] = [await startHost(), await drawPictures(RED)]
  host.routes["/far.png"] = servePicture((await drawPictures(BLUE))["images/a.png"])
  const data = {
    layout: "fixed",
    width: 200,
    height: 150,
    images: { fallback: { src: `https://${host.address}/far.png` } },
  }
  const site = await createAutoSite(
    {
      ...files,
      "images/post.md": "![](b.gif)",
      "gatsby-node.js": `exports.sourceNodes = ({ actions }) => actions.createNode({ id: "a", internal: { type: "Asset", contentDigest: "1" } })
        exports.createResolvers = ({ createResolvers }) =>
          createResolvers({ Asset: { gatsbyImageData: { type: "JSON", resolve: () => (${JSON.stringify(data)}) } } })`,
      "src/pages/later.js": createQueryPage(
        "{ imageSharp { gatsbyImageData(width: 90, height: 90) } asset { gatsbyImageData } markdownRemark { html } }",
        DEFER,
      ),
    },
    { auto: true },
  )
  try {
    await site.build({ ...LIBVIPS, ...host.env })
    expect([site.decodes().plugin, host.takeRequests()]).toEqual([3, ["/far.png"]])
    const [page] = (
      await fetchDeployedData(site.folder, [], ["later"], { ...LIBVIPS, ...host.env })
    ).data
    expect([
      page.imageSharp.gatsbyImageData.smoothShadow["--ss-light"],
      page.asset.gatsbyImageData.smoothShadow["--ss-light"],
      page.markdownRemark.html,
    ]).toEqual(["157 53 47", "56 87 172", expect.stringContaining("--ss-light:157 53 47")])
    expect(host.takeRequests()).toEqual([])
  } finally {
    host.close()
  }
})

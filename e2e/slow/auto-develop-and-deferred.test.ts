import { readFileSync } from "node:fs"
import { createAutoSite, IMPORTS } from "../../harness/sites/auto-site"
import { DEFER, fetchDeployedData, LIBVIPS } from "../../harness/sites/deployed"
import {
  BLUE,
  drawPictures,
  everywhere,
  PAGES,
  readShadows,
  RED,
} from "../../harness/sites/every-kind"
import { servePicture, startHost } from "../../harness/cms/image-host"
import { eventually, findFreePort } from "../../harness/process"
import { SHADES } from "../../harness/layouts/shades"
import { createQueryPage } from "../../harness/sites/site"
import { withBrowser } from "../../harness/browser/with-browser"

const open = withBrowser()

test("gatsby develop shows the shadows, says why some are missing, and follows a replaced picture", async () => {
  const skipped = {
    "src/chart.png": readFileSync("e2e/fixtures/blog/flowchart.png"),
    "src/pages/skipped.js": `${IMPORTS}
      export default function Page() {
        return <><StaticImage src="../chart.png" alt="" /> <nav><StaticImage src="../../images/a.png" alt="" /></nav></>
      }`,
  }
  const site = await createAutoSite(
    { ...PAGES, ...skipped, ...(await drawPictures(RED)) },
    { auto: true },
  )
  const port = await findFreePort()
  const server = site.start(`gatsby develop --host 127.0.0.1 --port ${port}`)
  const shows = (color) =>
    eventually(async () =>
      expect(await readShadows((await open()).page, `http://127.0.0.1:${port}`)).toEqual(
        everywhere(`box ${color}`),
      ),
    )
  try {
    await eventually(() => expect(server.output()).toContain("Building development bundle"), 240)
    await shows(SHADES.red)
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
  } finally {
    await server.kill()
  }
})

test("a deployed deferred page has its shadows, with no fetch", async () => {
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

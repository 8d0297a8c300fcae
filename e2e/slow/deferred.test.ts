import { rmSync } from "node:fs"
import { join } from "node:path"
import {
  createChangingSite,
  COLORS,
  OPTIONS,
  PNGS,
  QUERY,
  summarizeImages,
} from "../../harness/sites/changing-site"
import { DEFER, fetchDeployedData, LIBVIPS, SERVE } from "../../harness/sites/deployed"
import { eventually, findFreePort } from "../../harness/process"
import { readFixture, createQueryPage } from "../../harness/sites/site"

const only = (name) => QUERY.replace("sort:", `filter: { name: { regex: "/^[${name}]$/" } }, sort:`)
const [a, b, c, d] = [
  `a.png ${COLORS.red} 1`,
  `b.png ${COLORS.navy} 1`,
  "c.jpg #666666 1",
  `d.jpg ${COLORS.red} 1`,
]

let site

beforeAll(async () => {
  site = await createChangingSite({ ...OPTIONS, onError: "fail" })
  site.write({
    "images/b.png": PNGS.navy,
    "images/c.jpg": readFixture("broken/web-page.jpg"),
    "images/d.jpg": readFixture("progressive.jpg"),
    "src/pages/index.js": createQueryPage(only("a")),
  })
})

test("a deferred page that asks for no shadow costs no analysis", async () => {
  site.write({
    "src/pages/deferred.js": createQueryPage("{ allImageSharp { nodes { id } } }", DEFER),
  })
  await site.build(LIBVIPS)
  expect(site.decodes().plugin).toBe(1)
})

test("gatsby serve gives deferred and server-rendered pages their shadows", async () => {
  site.write({
    "src/pages/deferred.js": createQueryPage(only("abc"), DEFER),
    "src/pages/served.js": createQueryPage(only("bd"), SERVE),
    "src/pages/both.js": createQueryPage(
      `{ file(name: { eq: "d" }) { childImageSharp { gatsbyImageData smoothShadow { color } } }
        grey: file(name: { eq: "d" }) { childImageSharp {
          gatsbyImageData(transformOptions: { grayscale: true }) smoothShadow(responsive: true) { dominantColor }
        } } }`,
      SERVE,
    ),
  })
  expect(await site.build(LIBVIPS)).toMatch(/cannot read \S+c\.jpg/)
  rmSync(join(site.folder, "tokens.json"))

  const port = await findFreePort()
  const server = site.start(`gatsby serve --host 127.0.0.1 --port ${port}`, LIBVIPS)
  const get = (path) => fetch(`http://127.0.0.1:${port}${path}`)
  const fetchData = async (page) =>
    (await (await get(`/page-data/${page}/page-data.json`)).json()).result.data
  try {
    await eventually(() => get("/"))
    expect([(await get("/deferred/")).status, (await get("/served/")).status]).toEqual([200, 200])
    expect(summarizeImages(await fetchData("deferred"))).toEqual([a, b, c])
    const { file, grey } = await fetchData("both")
    expect(file.childImageSharp.gatsbyImageData.backgroundColor).toBe(COLORS.red)
    expect(grey.childImageSharp.smoothShadow.dominantColor).toMatch(/^#(?!66)(..)\1\1$/)
  } finally {
    await server.kill()
  }
})

test("deployed pages get their shadows with no cache and no source file", async () => {
  const { data } = await fetchDeployedData(site.folder, ["images"], ["deferred", "served"])
  expect(data.map(summarizeImages)).toEqual([
    [a, b, c],
    [b, d],
  ])
})

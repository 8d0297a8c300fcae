import { smoothShadow } from "gatsby-plugin-smooth-shadow"
import { analyzeImage } from "gatsby-plugin-smooth-shadow/image"
import { keepContentfulOffline, mockContentful, mockPrismic } from "../../harness/cms/cms-apis"
import { DEFER, fetchDeployedData, LIBVIPS } from "../../harness/sites/deployed"
import { servePicture, resizeLikeCdn, startHost } from "../../harness/cms/image-host"
import { readDemoPicture, createQueryPage, Site } from "../../harness/sites/site"

const FILES = {
  "dunes.jpg": readDemoPicture("dunes.jpg"),
  "balloon.png": readDemoPicture("balloon.png"),
  "lagoon.jpg": readDemoPicture("lagoon.jpg"),
  "later.jpg": readDemoPicture("neon.jpg"),
  "served.jpg": readDemoPicture("pines.jpg"),
}
const SHADOW = "smoothShadow(source: AMBIENT) { cutout style { boxShadow filter } }"
const QUERY = `{
  allContentfulAsset(filter: { title: { ne: "later.jpg" } }, sort: { title: ASC }) { nodes { ${SHADOW} } }
  allPrismicPage(filter: { prismicId: { ne: "page-3" } }, sort: { prismicId: ASC }) { nodes { data { cover { ${SHADOW} } } } }
}`
const LATER = `{
  contentfulAsset(title: { eq: "later.jpg" }) { ${SHADOW} }
  prismicPage(prismicId: { eq: "page-3" }) { data { cover { ${SHADOW} } } }
}`

const assets = [
  { name: "balloon.png", contentType: "image/png" },
  { name: "dunes.jpg", contentType: "image/jpeg" },
  { name: "later.jpg", contentType: "image/jpeg" },
  { name: "manual.pdf", contentType: "application/pdf" },
  { name: "trailer.mp4", contentType: "video/mp4" },
]

let host, site

async function computeShadow(name) {
  const small = await resizeLikeCdn(FILES[name], new URL("https://127.0.0.1/?w=200&h=150"))
  const { cutout, style } = smoothShadow(await analyzeImage(small), { source: "ambient" })
  return { cutout, style }
}

/** The files that a build fetched. */
async function build(files = {}) {
  site.write(files)
  const output = await site.build({
    ...host.env,
    ...LIBVIPS,
    GATSBY_CPU_COUNT: "3",
    GATSBY_PARALLEL_QUERY_CHUNK_SIZE: "1",
  })
  expect(output).toContain("is-online is stubbed")
  expect(output).not.toMatch(/^warn.*smooth-shadow/m)
  return host
    .takeRequests()
    .filter((path) => !/^\/(spaces|api)\//.test(path))
    .sort()
}

const contentful = () => site.data().allContentfulAsset.nodes.map((node) => node.smoothShadow)

beforeAll(async () => {
  host = await startHost()
  for (const name in FILES) host.routes[`/${name}`] = servePicture(FILES[name])
  const sources = [
    mockContentful(host, () => assets),
    mockPrismic(host, ["lagoon.jpg", "lagoon.jpg", "", "served.jpg"]),
  ]
  const pages = Object.fromEntries(
    ["index", "b", "c", "d"].map((name) => [`src/pages/${name}.js`, createQueryPage(QUERY)]),
  )
  site = await Site.create(pages, {}, ["gatsby-plugin-image", ...sources])
  keepContentfulOffline(site)
})

afterAll(() => host.close())

test("Contentful and Prismic get the field, from one small fetch an image", async () => {
  expect(await build()).toEqual([
    "/balloon.png?w=200&h=150",
    "/dunes.jpg?w=200&h=150",
    expect.stringMatching(/^\/lagoon\.jpg\?.*w=200&h=150/),
  ])
  const [balloon, dunes, lagoon] = await Promise.all(
    ["balloon.png", "dunes.jpg", "lagoon.jpg"].map(computeShadow),
  )
  expect(balloon.cutout).toBe(true)
  expect(contentful()).toEqual([balloon, balloon, dunes, dunes, null, null, null, null])
  expect(
    site.data().allPrismicPage.nodes.map(({ data }) => data.cover?.smoothShadow ?? null),
  ).toEqual([lagoon, lagoon, null])
})

test("a warm build fetches only an asset that has changed", async () => {
  expect(await build({ "options.json": { onError: "fail" } })).toEqual([])
  host.routes["/dunes.jpg"] = servePicture(FILES["lagoon.jpg"])
  assets[1].updatedAt = "2026-02-02T00:00:00.000Z"
  expect(await build()).toEqual(["/dunes.jpg?w=200&h=150"])
  expect(contentful()[2]).toEqual(await computeShadow("lagoon.jpg"))
})

test("a crop needs no second fetch", async () => {
  const crop = "width: 50, height: 50, transformOptions: { grayscale: true }"
  const page = createQueryPage(
    `{ contentfulAsset(title: { eq: "balloon.png" }) { smoothShadow(${crop}) { vibrantColor } } }`,
  )
  expect(await build({ "src/pages/b.js": page })).toEqual([])
  expect(site.data("b").contentfulAsset.smoothShadow.vibrantColor).toMatch(/^#(?!666666)(..)\1\1$/)
})

test("a deferred page gets its shadows as deployed, with no fetch", async () => {
  expect(await build({ "src/pages/later.js": createQueryPage(LATER, DEFER) })).toEqual([
    "/later.jpg?w=200&h=150",
    expect.stringMatching(/^\/served\.jpg/),
  ])
  const { data } = await fetchDeployedData(site.folder, [], ["later"], { ...LIBVIPS, ...host.env })
  expect([
    data[0].contentfulAsset.smoothShadow,
    data[0].prismicPage.data.cover.smoothShadow,
  ]).toEqual([await computeShadow("later.jpg"), await computeShadow("served.jpg")])
  expect(host.takeRequests().filter((path) => path.includes(".jpg"))).toEqual([])
})

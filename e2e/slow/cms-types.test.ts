import { readdirSync } from "node:fs"
import { join } from "node:path"
import { COLORS, PNGS } from "../../harness/sites/changing-site"
import { servePicture, startHost } from "../../harness/cms/image-host"
import { createQueryPage, Site } from "../../harness/sites/site"

const { red, navy } = COLORS
const NEUTRAL = "#666666"
const SECRET = "s3cr3t"

const GATSBY_NODE = `const assets = require("./assets.json")
exports.onPreBootstrap = ({ actions }) => actions.setRequestHeaders({ domain: "https://127.0.0.1", headers: { "x-key": "${SECRET}" } })
const far = require("gatsby/graphql").buildSchema("type FarPhoto { url: String } type Query { far: FarPhoto }")
exports.createSchemaCustomization = ({ actions }) => (actions.addThirdPartySchema({ schema: far }), actions.createTypes(\`
  type Remote implements Node & RemoteFile @dontInfer { name: String }
  type Named implements Node @dontInfer { name: String }
  type Late implements Node @dontInfer { name: String }
  type Own implements Node & RemoteFile @dontInfer { name: String }
  enum Blank { BLURRED DOMINANT_COLOR NONE }\`))
exports.sourceNodes = ({ actions, createContentDigest }) => {
  for (const [type, name, data] of assets) {
    actions.createNode({ ...data, id: name, name, internal: { type, contentDigest: createContentDigest(data) } })
  }
}
exports.createResolvers = ({ createResolvers }) => createResolvers({
  Late: { gatsbyImageData: { type: "JSON", args: { placeholder: "Blank" }, resolve(node, { placeholder }) {
    if (node.throws) throw new Error(node.throws)
    return { images: { fallback: { src: "/local.png" } }, ...node[placeholder] }
  } } },
  Own: { smoothShadow: { type: "String", resolve: () => "the site's own" } },
  File: { smoothShadow: { type: "Int" } },
})`

const list = (type) => `all${type} { nodes { name smoothShadow { dominantColor } } }`
const QUERY = `{ ${["Remote", "Named", "Late"].map(list).join(" ")} own { smoothShadow } file { smoothShadow } }`

let host, site, output, requests

function colors() {
  const { allRemote, allNamed, allLate } = site.data()
  const nodes = [allRemote, allNamed, allLate].flatMap((all) => all.nodes)
  return Object.fromEntries(
    nodes.map(({ name, smoothShadow }) => [name, smoothShadow?.dominantColor ?? null]),
  )
}

async function build() {
  output = await site.build({
    ...host.env,
    GATSBY_CPU_COUNT: "3",
    GATSBY_PARALLEL_QUERY_CHUNK_SIZE: "1",
  })
  requests = host
    .takeRequests()
    .map((path) => path.replace(`?token=${SECRET}`, ""))
    .sort()
}

function endless(response) {
  const chunk = Buffer.alloc(1e5)
  const more = () => response.destroyed || response.write(chunk, more)
  more()
}

const FAILURES = {
  missing: [undefined, "the server answered 404"],
  silent: [() => {}, "the server was silent for 15 s"],
  halted: [(response) => response.write(PNGS.red.subarray(0, 9)), "the server was silent for 15 s"],
  "web-page": [
    (response) => response.setHeader("content-type", "image/png").end("<html>Oops"),
    "unsupported image format",
  ],
  large: [
    (response) => response.writeHead(200, { "content-length": 3e7 }).write("a"),
    "it is over the limit of 25 MB",
  ],
  endless: [endless, "it is over the limit of 25 MB"],
  reset: [
    (response) =>
      response.writeHead(200, { "content-length": 999 }).write("a", () => response.destroy()),
    "the download failed",
  ],
  busy: [(response) => response.writeHead(503).end(), "the server answered 503"],
}

beforeAll(async () => {
  host = await startHost()
  const at = (name) => `https://${host.address}/${name}`
  const image = (name, more) => [
    "Remote",
    name,
    { mimeType: "image/png", url: at(`${name}.png?token=${SECRET}`), ...more },
  ]
  const blurred = {
    placeholder: { fallback: `data:image/png;base64,${PNGS.navy.toString("base64")}` },
  }
  const sizes = [
    ["thumbnail", 150, 150],
    ["large", 1024, 512],
    ["medium", 300, 150],
    ["tiny", 20, 10],
  ].map(([name, width, height]) => ({
    width: `${width}`,
    height: `${height}`,
    sourceUrl: at(`${name}-copy.png`),
  }))
  const assets = [
    image("private"),
    image("twin", { url: at(`private.png?token=${SECRET}`) }),
    image("moved"),
    image("sanity", {
      _type: "sanity.imageAsset",
      url: at("sanity.png"),
      placeholderUrl: at("sanity.png?rect=0,0,2,3&w=%width%"),
    }),
    image("wordpress", {
      placeholderUrl: at("tiny-copy.png"),
      mediaDetails: { width: 2000, height: 1000, sizes },
    }),
    ...Object.keys(FAILURES).map((name) =>
      image(name, { url: at(`${name}.png?token=${SECRET}`).replace("//", `//me:${SECRET}@`) }),
    ),
    image("tiny", { url: at("gone.png"), placeholderUrl: at("20px.png") }),
    image("dead-host", {
      url: at("spared.png"),
      placeholderUrl: at("busy.png?w=%width%"),
      width: 9,
      height: 9,
    }),
    image("bitmap", { mimeType: "image/bmp" }),
    ["Late", "undecodable", { url: at("web-page.png?late"), BLURRED: blurred }],
    ["Late", "half-black", { DOMINANT_COLOR: { backgroundColor: "rgba(0,0,0,0.5)" } }],
    ["Named", "named", { url: at("named") }],
    ["Named", "pdf", { url: at("named.pdf") }],
    ["Late", "blurred", { BLURRED: blurred, DOMINANT_COLOR: { backgroundColor: "lime" } }],
    ["Late", "too-large", { url: at("huge.png"), size: 9e7, BLURRED: blurred }],
    ["Late", "dominant", { DOMINANT_COLOR: { backgroundColor: "rgb(0, 128, 0)" } }],
    ["Late", "nothing", {}],
    ["Late", "throws", { throws: at(`?token=${SECRET}`) }],
    ["Own", "own", { mimeType: "image/png", url: at("own.png") }],
  ]
  for (const name of ["sanity.png", "medium-copy.png", "named", "target.png", "20px.png"])
    host.routes[`/${name}`] = servePicture(PNGS.red)
  for (const [name, [route]] of Object.entries(FAILURES))
    if (route) host.routes[`/${name}.png`] = route
  host.routes["/private.png"] = (response, _, { headers }) =>
    response.writeHead(headers["x-key"] === SECRET ? 200 : 401).end(PNGS.red)
  host.routes["/moved.png"] = (response) =>
    response.writeHead(302, { location: "/target.png" }).end()

  const pages = Object.fromEntries(
    ["index", "b", "c"].map((name) => [`src/pages/${name}.js`, createQueryPage(QUERY)]),
  )
  site = await Site.create(
    { "gatsby-node.js": GATSBY_NODE, "assets.json": assets, ...pages },
    { types: ["Named"] },
    [],
  )
  await build()
})

afterAll(() => host.close())

test("each type is analysed from its smallest good copy, and a site's own field stays", () => {
  expect(colors()).toMatchObject({
    ...Object.fromEntries(
      ["private", "twin", "moved", "sanity", "wordpress", "named"].map((name) => [name, red]),
    ),
    blurred: navy,
    "too-large": navy,
    dominant: "#008000",
    pdf: null,
    nothing: null,
    tiny: red,
    undecodable: navy,
    "dead-host": NEUTRAL,
    "half-black": null,
    bitmap: null,
  })
  expect(site.data().own.smoothShadow).toBe("the site's own")
  expect(output).not.toContain("createResolvers")
  expect(output).toContain("Remote bitmap has no shadow: sharp cannot read image/bmp")
})

test("each asset is fetched once, but for two more tries at a busy server", () => {
  const failing = [...Object.keys(FAILURES), "busy", "busy", "reset", "reset"].map(
    (name) => `/${name}.png`,
  )
  const working = [
    "/private.png",
    "/moved.png",
    "/target.png",
    "/sanity.png?w=200&h=200&fit=max",
    "/medium-copy.png",
    "/named",
    "/20px.png",
  ]
  const passedOver = ["/gone.png", "/web-page.png?late", ...Array(3).fill("/busy.png?w=9")]
  expect(requests).toEqual([...failing, ...working, ...passedOver].sort())
})

test("each failure gets one warning and a neutral shadow, and no secret gets out", () => {
  const failures = Object.entries(FAILURES).map(([name, [, why]]) => [
    `https://${host.address}/${name}.png`,
    why,
  ])
  const warnings = output.match(/^warn.*/gm)
  for (const [name, why] of [...failures, ["Late throws", "its own resolver failed"]]) {
    // Two assets have a picture at that path.
    const count = name.endsWith("/busy.png") ? 2 : 1
    expect(warnings.filter((line) => line.includes(`cannot read ${name}: `))).toEqual(
      Array(count).fill(expect.stringContaining(why)),
    )
  }
  expect([...Object.keys(FAILURES), "throws"].map((name) => colors()[name])).toEqual(
    Array(9).fill(NEUTRAL),
  )

  const published = readdirSync(join(site.folder, "public"), { recursive: true }).filter((name) =>
    /\.(html|json|js|map)$/.test(name),
  )
  expect(
    [output, ...published.map((name) => site.read(`public/${name}`))].filter((text) =>
      text.includes(SECRET),
    ),
  ).toEqual([])
})

test("the next build tries only the failures again", async () => {
  for (const name in FAILURES) host.routes[`/${name}.png`] = servePicture(PNGS.navy)
  await build()
  expect(requests).toEqual(
    [
      ...Object.keys(FAILURES).map((name) => `/${name}.png`),
      "/busy.png?w=9",
      "/gone.png",
      "/web-page.png?late",
    ].sort(),
  )
  expect(Object.keys(FAILURES).map((name) => colors()[name])).toEqual(Array(8).fill(navy))
})

test("a host that is down is not asked for every image", async () => {
  host.routes["/down.png"] = FAILURES.busy[0]
  const url = `https://${host.address}/down.png`
  site.write({
    "assets.json": Array.from({ length: 300 }, (_, i) => [
      "Remote",
      `a${i}`,
      { mimeType: "image/png", url: `${url}?${i}` },
    ]),
  })
  await build()
  expect(Object.values(colors())).toEqual(Array(300).fill(NEUTRAL))
  expect(new Set(requests).size).toBeLessThanOrEqual(48)
})

test("a wrong name in types, or a remote schema's type, is an error that names it", async () => {
  site.write({ "options.json": { types: ["Named", "Nmaed", "FarPhoto"] } })
  const failure = (await site.build({}, 1)).replace(/\s+/g, " ")
  expect(failure).toContain('types names "Nmaed", but the schema has no such object type')
  expect(failure).toMatch(/"FarPhoto", but that is a type of a remote schema.*createRemoteFileNode/)
})

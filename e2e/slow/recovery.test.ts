import {
  createChangingFiles,
  createChangingSite,
  PNGS,
  COLORS,
  summarizeImages,
  createTokenFile,
} from "../../harness/sites/changing-site"
import { eventually } from "../../harness/process"
import { readDemoPicture, readFixture, createQueryPage } from "../../harness/sites/site"
import { ANALYSIS_VERSION } from "../../plugins/gatsby-plugin-smooth-shadow/src/gatsby/analysis/key"

const { red } = COLORS

/** On request, it hides a file after it is sourced, or spoils its cache entry. */
const GATSBY_NODE = `const fs = require("fs")
      exports.onPostBootstrap = async ({ getCache, getNodesByType }) => {
        if (process.env.HIDE) {
          const { readFile } = fs.promises
          fs.promises.readFile = (path, ...rest) => /a.png$/.test(path) ? readFile(path + ".away") : readFile(path, ...rest)
        }
        const cache = getCache("gatsby-plugin-smooth-shadow")
        const key = "analysis-${ANALYSIS_VERSION}-" + getNodesByType("ImageSharp")[0].internal.contentDigest
        if (!process.env.SPOIL) return
        if (!(await cache.get(key))) throw new Error("There is no entry to spoil")
        await cache.set(key, { format: "png", colors: { dominantColor: "red;}" } })
      }`

let site

beforeAll(async () => void (site = await createChangingSite()))

// The tests share the cache, and each starts from the same files.
beforeEach(async () => {
  await site.start("rm -rf images src/pages").done
  site.write({ ...createChangingFiles(), "gatsby-node.js": GATSBY_NODE })
})

test("a failure is never stored, and a damaged entry is replaced", async () => {
  site.write({
    // No other test has had these bytes analysed.
    "images/a.png": Buffer.concat([PNGS.red, Buffer.from("new")]),
  })
  expect(await site.build({ HIDE: "1" })).toMatch(/cannot read \S+a\.png: ENOENT/)
  expect(summarizeImages(site.data())).toEqual(["a.png #666666 1"])

  await site.build()
  expect(summarizeImages(site.data())).toEqual([`a.png ${red} 1`])

  site.write(createTokenFile(2))
  await site.build({ SPOIL: "1" })
  expect(summarizeImages(site.data())).toEqual([`a.png ${red} 2`])
})

test("an unreadable image makes only its own page's query run again", async () => {
  const createImagePage = (base) =>
    createQueryPage(`{ file(base: { eq: "${base}" }) { smoothShadow { dominantColor } } }`)
  site.write({
    "images/bad.jpg": readFixture("broken/web-page.jpg"),
    "src/pages/index.js": createImagePage("bad.jpg"),
    ...Object.fromEntries(
      ["b", "c", "d"].map((name) => [`src/pages/${name}.js`, createImagePage("a.png")]),
    ),
  })
  await site.build()
  const output = await site.build()
  expect(output).toMatch(/run queries in workers.* 1\/1 /)
  expect(output).toMatch(/cannot read \S+bad\.jpg/)
})

test("the build after a killed one has the right shadows", async () => {
  await site.build()
  const photo = readDemoPicture("dunes.jpg")
  for (let i = 0; i < 400; i++)
    site.write({ [`images/p${i}.jpg`]: Buffer.concat([photo, Buffer.from(`${i}`)]) })

  const build = site.start("gatsby build")
  await eventually(() => expect(site.decodes().plugin).toBeGreaterThan(20))
  await build.kill()
  expect(site.decodes().plugin).toBeLessThan(400)

  await site.build()
  const colors = summarizeImages(site.data()).map((line) => line.split(" ")[1])
  expect(colors).toEqual([red, ...Array(400).fill("#f89848")])
})

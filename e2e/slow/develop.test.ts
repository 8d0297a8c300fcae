import { renameSync, rmSync, statSync } from "node:fs"
import { join } from "node:path"
import {
  createChangingSite,
  COLORS,
  PNGS,
  summarizeImages,
  createTokenFile,
} from "../../harness/sites/changing-site"
import { eventually, findFreePort } from "../../harness/process"

const { red, navy } = COLORS

test("gatsby develop follows images and tokens without a restart", async () => {
  const [site, port] = [await createChangingSite(), await findFreePort()]
  const path = (name) => join(site.folder, "images", name)
  const server = site.start(`gatsby develop --host 127.0.0.1 --port ${port}`)
  const shows = (...lines) =>
    eventually(async () => {
      const response = await fetch(`http://127.0.0.1:${port}/page-data/index/page-data.json`)
      expect(summarizeImages((await response.json()).result.data)).toEqual(lines)
    })

  try {
    await eventually(() => expect(server.output()).toContain("Building development bundle"), 240)
    await shows(`a.png ${red} 1`)
    site.write({ "images/a.png": PNGS.navy })
    await shows(`a.png ${navy} 1`)
    site.write({ "images/b.png": PNGS.red })
    await shows(`a.png ${navy} 1`, `b.png ${red} 1`)
    renameSync(path("a.png"), path("c.png"))
    await shows(`b.png ${red} 1`, `c.png ${navy} 1`)
    rmSync(path("b.png"))
    await shows(`c.png ${navy} 1`)

    site.write(createTokenFile(2))
    await shows(`c.png ${navy} 2`)
    site.write({ "tokens.json": "{ half saved" })
    await eventually(() => expect(server.output()).toMatch(/tokens\.json: JSON5: invalid/))
    await shows(`c.png ${navy} 2`)
    site.write(createTokenFile(3))
    await shows(`c.png ${navy} 3`)

    const behindResolver = (y) => ({ "parts/card.json": createTokenFile(y)["tokens.json"] })
    site.write({
      ...behindResolver(4),
      "tokens.json": { resolutionOrder: [{ $ref: "parts/card.json" }] },
    })
    await shows(`c.png ${navy} 4`)
    site.write(behindResolver(5))
    await shows(`c.png ${navy} 5`)
  } finally {
    await server.kill()
  }
})

test("leaving gatsby develop keeps the stamp, unless a change was still unsaved", async () => {
  const [site, port] = [await createChangingSite(), await findFreePort()]
  site.write({
    "gatsby-node.js": `exports.onPostBootstrap = ({ getNode }) =>
        console.log("stamp", getNode("gatsby-plugin-smooth-shadow settings").internal.contentDigest)
      exports.onCreateNode = ({ node }) => { if (node.base === "last.png") process.exit(0) }`,
  })
  const savedAt = () => statSync(join(site.folder, ".cache/redux/redux.rest.state")).mtimeMs

  async function develop(leave) {
    const server = site.start(`gatsby develop --host 127.0.0.1 --port ${port}`)
    try {
      await eventually(() => expect(server.output()).toContain("Building development bundle"), 240)
      await eventually(() => expect(Date.now() - savedAt()).toBeGreaterThan(3000))
      await leave(server)
      return /stamp (\w+)/.exec(server.output())[1]
    } finally {
      await server.kill()
    }
  }
  const first = await develop((server) => server.kill("SIGINT"))
  const second = await develop((server) => {
    site.write({ "images/last.png": PNGS.navy })
    return server.done
  })
  expect(second).toBe(first)
  rmSync(join(site.folder, "images/last.png"))
  expect(/stamp (\w+)/.exec(await site.build())[1]).not.toBe(first)
})

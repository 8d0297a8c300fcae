import { cpSync } from "node:fs"
import { join } from "node:path"
import { eventually, findFreePort } from "../../harness/process"
import { createPluginFolder, Site } from "../../harness/sites/site"
import { withBrowser } from "../../harness/browser/with-browser"

// `gatsby develop` shows its 404 page for an address that its router has not loaded. A build does not.

const DEMO = [
  "README.md",
  "gatsby-browser.ts",
  "gatsby-config.ts",
  "gatsby-node.ts",
  "gatsby-ssr.tsx",
  "src",
  "static",
]

const open = withBrowser()

test("under gatsby develop, the playground's settings survive Back, a reload and the page's own links", async () => {
  // A copy, since other tests are reading the built demo.
  const [site, port] = [new Site(await createPluginFolder()), await findFreePort()]
  for (const path of DEMO) cpSync(path, join(site.folder, path), { recursive: true })
  const server = site.start(`gatsby develop --host 127.0.0.1 --port ${port}`)
  try {
    await eventually(() => expect(server.output()).toContain("Building development bundle"), 240)
    const { page } = await open()
    page.setDefaultTimeout(120_000)
    await page.goto(`http://127.0.0.1:${port}/playground/`)
    const radio = (name) => page.getByRole("radio", { name, exact: true })
    const pick = async (name) => (
      await radio(name).check(),
      page.waitForURL(new RegExp(`preset=${name}`))
    )
    const expectPreset = (name) =>
      eventually(async () => {
        expect([await radio(name).isChecked({ timeout: 1000 }), page.url()]).toEqual([
          true,
          expect.stringContaining(name),
        ])
      }, 30)

    await pick("high")
    await page.getByRole("link", { name: "Post" }).click()
    await page.getByRole("heading", { name: "Shadows in a post" }).waitFor()
    await page.goBack()
    await expectPreset("high")

    await page.getByRole("link", { name: "Post" }).click()
    await page.getByRole("heading", { name: "Shadows in a post" }).waitFor()
    await page.reload()
    await page.getByRole("heading", { name: "Shadows in a post" }).waitFor()
    await page.goBack()
    await expectPreset("high")

    await page.getByRole("link", { name: "Playground" }).click()
    await page.getByRole("link", { name: "Skip to content" }).press("Enter")
    await expectPreset("high")
  } finally {
    await server.kill()
  }
})

import { readFileSync } from "node:fs"
import { waitForAdapting } from "../../harness/sites/auto-site"
import { DESKTOP, PHONE } from "../../harness/browser/pages"
import { readShadowsAround } from "../../harness/browser/painted-shadows"
import { GLOWS, SHADES } from "../../harness/layouts/shades"
import { withLayouts } from "../../harness/layouts/with-layouts"

// When the script works, and what shows without it.

const show = withLayouts()

const FREE = `picture box ${SHADES.navy}`
const CARD = `card box ${SHADES.navy} and #808080`

const MIXED = {
  css: "section { padding: 60px } .card { width: 200px; box-shadow: 0 2px 8px gray }",
  html: `<Picture alt="hero" style="width: 100%; height: 100px" />
    <section><Picture alt="free" /></section>
    <section class="logos"><Picture alt="logo" src="mark" width="100" /></section>
    <section><div class="card"><Picture alt="cover" /><h3>A title</h3></div></section>`,
}
const AS_BUILT = { hero: FREE, free: FREE, logo: "none", cover: `${FREE} + card box #808080` }
const AS_PLACED = { hero: "none", free: FREE, logo: "none", cover: CARD }

describe("the first paint", () => {
  test("no shadow of ours shows while the bundle is on its way", async () => {
    let early
    const delay = (page) =>
      page.route("**/*.js", async (route) => {
        await page.getByAltText("cover").waitFor()
        early = await readShadowsAround(page)
        await route.continue()
      })
    const { page } = await show(MIXED, { prepare: delay })
    expect(early).toEqual({ hero: "none", free: "none", logo: "none", cover: "card box #808080" })
    expect(await readShadowsAround(page)).toEqual(AS_PLACED)
  })

  test.each([
    ["with script off", MIXED, { javaScriptEnabled: false }],
    [
      "without the bundle",
      MIXED,
      { prepare: (page) => page.route("**/*.js", (route) => route.abort()) },
    ],
    [
      "in a browser that cannot run it",
      MIXED,
      { prepare: (page) => page.addInitScript("delete window.ResizeObserver") },
    ],
    ["with adapt: false", { ...MIXED, auto: { adapt: false } }, undefined],
  ])("%s, the shadows of the build show", async (_, layout, options) => {
    const { page } = await show(layout, options)
    expect(await readShadowsAround(page)).toEqual(AS_BUILT)
  })
})

test("in development, the script waits for hydration, also by Preact", async () => {
  const { page } = await show({
    nodeEnv: "development",
    files: { "preact.js": readFileSync("node_modules/preact/dist/preact.umd.js") },
    css: MIXED.css,
    html: `<div id="___gatsby"><div id="gatsby-focus-wrapper">${MIXED.html}</div></div><script src="/preact.js"></script>`,
  })
  expect((await readShadowsAround(page)).free).toBe("none")
  await page.evaluate(
    `preact.hydrate(preact.h("div", { dangerouslySetInnerHTML: {} }), document.getElementById("___gatsby"))`,
  )
  // The script asks about hydration on a timer, and does not count as busy until then.
  await page.locator("[data-smooth-shadow=casts]").first().waitFor({ state: "attached" })
  await waitForAdapting(page)
  expect(await readShadowsAround(page)).toEqual(AS_PLACED)
})

test("an error over one picture stops neither the others nor the page", async () => {
  const breakOne = () => {
    const original = window.getComputedStyle
    window.getComputedStyle = (element) => {
      if (element.alt === "hero") throw new Error("This element cannot be read.")
      return original(element)
    }
  }
  const { page, errors } = await show(
    { ...MIXED, nodeEnv: "production" },
    { prepare: (blank) => blank.addInitScript(breakOne) },
  )
  expect([await readShadowsAround(page), errors]).toEqual([AS_PLACED, []])
})

test("a resize and the system's colour scheme are followed, both ways", async () => {
  const css = `main { padding: 60px } @media (max-width: 500px) { main { padding: 0 } }
    @media (prefers-color-scheme: dark) { main { background: #111 } }`
  const { page } = await show(
    { css, html: '<main><Picture alt="a" style="width: 100%; height: 200px" /></main>' },
    {},
  )
  const results = []
  for (const change of [
    () => page.setViewportSize(PHONE),
    () => page.setViewportSize(DESKTOP),
    () => page.emulateMedia({ colorScheme: "dark" }),
    () => page.emulateMedia({ colorScheme: "light" }),
  ]) {
    await change()
    await waitForAdapting(page)
    results.push((await readShadowsAround(page)).a)
  }
  expect(results).toEqual(["none", FREE, `picture box ${GLOWS.navy}`, FREE])
})

import { readFileSync } from "node:fs"
import { waitForAdapting } from "../../harness/auto-site"
import { DESKTOP, PHONE } from "../../harness/pages"
import { readShadowsAround } from "../../harness/painted-shadows"
import { GLOWS, SHADES } from "../../harness/shades"
import { withLayouts } from "../../harness/with-layouts"

// When the script works, and what shows without it.

const show = withLayouts()

const FREE = `picture box ${SHADES.navy}`
const CARD = `card box ${SHADES.navy} and #808080`

const MIXED = {
  css: "section { padding: 60px } .card { width: 200px; box-shadow: 0 2px 8px gray }",
  html: `<Picture alt="hero" style="width: 100%; height: 100px" />
    <section><Picture alt="free" /></section>
    <section class="logos"><Picture alt="logo" src="logo" width="100" /></section>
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
  const { page, errors } = await show(MIXED, { prepare: (blank) => blank.addInitScript(breakOne) })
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

test("the log of gatsby develop gives the reason of the decision", async () => {
  const logReasons = (blank) =>
    blank.addInitScript(`window.reasons = {}
      console.info = (reason, picture) => (reasons[(picture.querySelector("img") ?? picture).alt] = reason)`)
  const { page } = await show(
    {
      logsReasons: true,
      css: `${MIXED.css} .ring { box-shadow: 0 0 0 2px gray } .grey { filter: grayscale(1) } .blurred { filter: blur(1px) }`,
      html: `${MIXED.html}
        <nav><Picture alt="in nav" /></nav>
        <section class="tiles"><Picture alt="tile" /><Picture alt="other tile" /><br><br><br><Picture alt="third" /></section>
        <section class="a"><div style="overflow: hidden"><Picture alt="clipped" /></div></section>
        <section class="b"><Picture alt="captioned" /><div style="color: gray; line-height: 1.1">A caption</div></section>
        <section class="c"><Picture alt="ringed" class="ring" /></section>
        <section class="d"><Picture alt="grey" class="grey" /></section>
        <section class="e"><Picture alt="blurred" src="cutout" class="blurred" /></section>`,
    },
    { prepare: logReasons },
  )
  await page.waitForFunction("reasons.hero")
  const says = (text) => expect.stringContaining(text)
  expect(await page.evaluate("reasons")).toEqual({
    hero: says("is a hero"),
    logo: says("is a logo"),
    "in nav": says("the option except"),
    tile: says("is a tile"),
    "other tile": says("is a tile"),
    third: says("the same markup"),
    clipped: says("cut off"),
    captioned: says("harder to read"),
    ringed: says("the site's own shadow"),
    grey: says("recolours"),
    blurred: says("a filter from the site's CSS"),
  })
})

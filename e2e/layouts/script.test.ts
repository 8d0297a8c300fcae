import { readFileSync } from "node:fs"
import { waitForAdapting } from "../../harness/auto-site"
import { DESKTOP, PHONE } from "../../harness/pages"
import { readShadowsAround } from "../../harness/painted-shadows"
import { GLOWS, SHADES } from "../../harness/shades"
import { withLayouts } from "../../harness/with-layouts"
import { repeat } from "./cases"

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

test("a theme that is switched on during the first pass reaches every picture", async () => {
  const switchAfterFirstSlice = `const original = getComputedStyle
    window.getComputedStyle = (element) => {
      if (element.alt === "0") setTimeout(() => document.body.classList.contains("dark") || document.body.classList.add("dark"))
      return original(element)
    }`
  const { page } = await show(
    {
      css: ".dark { background: #111 } body > div { margin: 40px }",
      html: repeat(300, (picture) => picture),
    },
    { prepare: (blank) => blank.addInitScript(switchAfterFirstSlice) },
  )
  expect(new Set(Object.values(await readShadowsAround(page)))).toEqual(
    new Set([`picture box ${GLOWS.navy}`]),
  )
})

describe("on a page of 300 pictures", () => {
  let page
  beforeAll(async () => {
    ;({ page } = await show({
      css: ".grid { display: grid; grid-template-columns: repeat(5, 200px); gap: 40px; padding: 40px } .marquee, .clock { padding: 40px }",
      html: `<div class="marquee"><Picture alt="moving" /></div>
        <div class="clock"><img src="/red.png" width="16"><span>0</span></div>
        <div class="grid">${repeat(300, (picture) => picture)}</div>`,
    }))
    await page.evaluate(() => {
      const original = window.getComputedStyle
      window.read = new Set()
      window.getComputedStyle = (element) => (
        element.alt && window.read.add(element.alt),
        original(element)
      )
    })
  })

  /** The number of pictures that a change has the script measure. */
  async function countMeasured(change) {
    await page.evaluate("read.clear()")
    await change()
    await waitForAdapting(page)
    return page.evaluate("read.size")
  }
  const repeatInPage = (code, ms) => `new Promise((done) => {
    let i = 0
    const timer = setInterval(() => { ${code}; if (++i === 8) done(clearInterval(timer)) }, ${ms})
  })`

  test.each([
    ["scrolling", repeatInPage("scrollTo(0, 600 * (7 - i))", 30)],
    ["a click on blank space", "document.body.click()"],
    ["a ticking clock", repeatInPage('document.querySelector(".clock span").textContent = i', 100)],
  ])("%s has none measured", async (_, code) => {
    expect(await countMeasured(() => page.evaluate(code))).toBe(0)
  })

  test("a class on the body has all measured", async () => {
    expect(await countMeasured(() => page.evaluate('document.body.className = "a"'))).toBe(301)
  })

  test("appended pictures have their shadows before the others are measured again", async () => {
    const append = () => {
      const grid = document.querySelector(".grid")
      const copy = grid.lastElementChild.cloneNode(true)
      copy.removeAttribute("data-smooth-shadow")
      copy.firstElementChild.alt = "appended"
      grid.append(copy)
    }
    expect(await countMeasured(() => page.evaluate(append))).toBeLessThan(30)
    expect((await readShadowsAround(page)).appended).toBe(FREE)

    // The picture is appended as soon as a pass over all the others has begun.
    const measuredBefore = await page.evaluate(`(async () => {
      const waitFor = async (isDone) => { while (!isDone()) await new Promise(requestAnimationFrame) }
      read.clear()
      document.body.className = "b"
      await waitFor(() => read.size)
      const atStart = read.size;
      (${append})()
      await waitFor(() => document.querySelector(".grid > :last-child[data-smooth-shadow]"))
      return read.size - atStart
    })()`)
    expect(measuredBefore).toBeLessThan(150)
    await waitForAdapting(page)
  })

  test("an endless animation neither keeps the script busy nor starves it", async () => {
    await page.evaluate(() => {
      const { style } = document.querySelector(".marquee")
      setInterval(() => (style.translate = `${performance.now() % 20}px`), 16)
    })
    expect(await countMeasured(() => page.waitForTimeout(300))).toBeLessThan(5)
    await page.locator(".grid").evaluate((grid) => (grid.style.background = "#111"))
    await waitForAdapting(page)
    expect((await readShadowsAround(page))[299]).toBe(`picture box ${GLOWS.navy}`)
  })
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

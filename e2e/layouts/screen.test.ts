import { waitForAdapting } from "../../harness/sites/auto-site"
import { readShadowsAround } from "../../harness/browser/painted-shadows"
import { eventually } from "../../harness/process"
import { GLOWS, SHADES } from "../../harness/layouts/shades"
import { withLayouts } from "../../harness/layouts/with-layouts"
import { A, FREE, inMain, repeat } from "./cases/parts"

// The script works on what is near the screen.

const show = withLayouts()

const GLOW = `picture box ${GLOWS.navy}`
const GRID =
  ".grid { display: grid; grid-template-columns: repeat(5, 200px); gap: 40px; padding: 40px }"
const SCROLL_TO_END = "scrollTo(0, document.body.scrollHeight)"

/** Collects in `read` the alt text of each image whose style the script reads. */
const RECORD_READS = `window.read = new Set()
  const original = getComputedStyle
  window.getComputedStyle = (element) => (element.alt && read.add(element.alt), original(element))`

const runFirst = (code) => ({ prepare: (page) => page.addInitScript(code) })
const repeatInPage = (code, ms) => `new Promise((done) => {
  let i = 0
  const timer = setInterval(() => { ${code}; if (++i === 8) done(clearInterval(timer)) }, ${ms})
})`

async function run(page, code) {
  await page.evaluate(code)
  await waitForAdapting(page)
}

describe("on a page of 1,000 pictures", () => {
  /** Those of two and a half screens. */
  const NEAR_COUNT = 80
  let page
  beforeAll(async () => {
    const html = `<div class="marquee"><Picture alt="moving" /></div>
      <div class="clock"><img src="/red.png" width="16"><span>0</span></div>
      <div class="grid">${repeat(1000, (picture) => picture)}</div>`
    const css = `${GRID} .marquee, .clock { padding: 40px } .dark { background: #111 }`
    ;({ page } = await show({ css, html }, runFirst(RECORD_READS)))
  })

  async function countMeasured(code) {
    await run(page, `read.clear(); ${code}`)
    return page.evaluate("read.size")
  }

  test("only those near the screen are measured", async () => {
    expect(await page.evaluate("read.size")).toBeLessThan(NEAR_COUNT)
    expect(await readShadowsAround(page)).toMatchObject({ 0: FREE, 24: FREE, 500: "none" })
  })

  test.each([
    ["a click on blank space", "document.body.click()"],
    ["a ticking clock", repeatInPage('document.querySelector(".clock span").textContent = i', 100)],
    ["an attribute that keeps its value", 'document.querySelector(".grid").className = "grid"'],
  ])("%s has none measured", async (_, code) => {
    expect(await countMeasured(code)).toBe(0)
  })

  test("a scroll handler that restyles the page has no picture measured while the page scrolls", async () => {
    await run(page, "scrollTo(0, 100)")
    await run(page, "scrollTo(0, 0)")
    await page.evaluate(`read.clear()
      onscroll = () => {
        document.body.classList.toggle("scrolled")
        document.documentElement.style.setProperty("--y", scrollY)
      }`)
    const scroll = `(async () => {
      for (let y = 1; y < 30; y++) await new Promise((done) => (scrollTo(0, y), requestAnimationFrame(done)))
      onscroll = null
      return read.size
    })()`
    // One row may come near.
    expect(await page.evaluate(scroll)).toBeLessThan(20)
    await waitForAdapting(page)
  })

  test("a picture that missed a change is looked at again when it comes near", async () => {
    await run(page, SCROLL_TO_END)
    expect(await countMeasured('document.body.className = "dark"')).toBeLessThan(NEAR_COUNT)
    expect(await readShadowsAround(page)).toMatchObject({ 20: FREE, 990: GLOW })
    await run(page, "scrollTo(0, 0)")
    expect((await readShadowsAround(page))[20]).toBe(GLOW)
  })

  test("an endless animation neither keeps the script busy nor starves it", async () => {
    await page.evaluate(() => {
      const { style } = document.querySelector(".marquee")
      setInterval(() => (style.translate = `${performance.now() % 20}px`), 16)
    })
    await page.evaluate(`read.clear(); ${repeatInPage("", 100)}`)
    expect(await page.evaluate("read.size")).toBe(0)
    await page.evaluate('document.body.className = ""')
    await eventually(async () => expect((await readShadowsAround(page))[20]).toBe(FREE), 10)
  })
})

test("a theme that is switched on during the first pass reaches every picture", async () => {
  const switchInFirstSlice = `const original = getComputedStyle
    window.getComputedStyle = (element) => {
      if (element.alt === "0") setTimeout(() => document.body.classList.add("dark"))
      return original(element)
    }`
  const html = `<div class="grid">${repeat(35, (picture) => picture)}</div>`
  const { page } = await show(
    { css: `${GRID} .dark { background: #111 }`, html },
    runFirst(switchInFirstSlice),
  )
  expect(new Set(Object.values(await readShadowsAround(page)))).toEqual(new Set([GLOW]))
})

test("a picture that :hover reveals gets its shadow", async () => {
  const css =
    "#panel { visibility: hidden; padding: 40px } button:hover + #panel { visibility: visible }"
  const { page } = await show(
    { css, html: inMain(`<button>Open</button><div id="panel">${A}</div>`) },
    {},
  )
  await page.hover("button")
  await waitForAdapting(page)
  expect(await readShadowsAround(page)).toEqual({ a: FREE })
})

test("nothing of ours is printed without the script", async () => {
  const { page } = await show({ auto: { adapt: false }, html: inMain(A) }, {})
  expect(await readShadowsAround(page)).toEqual({ a: FREE })
  await page.emulateMedia({ media: "print" })
  expect(await readShadowsAround(page)).toEqual({ a: "none" })
})

test("nothing of ours is printed", async () => {
  const css = "@media screen { body { background: #111 } }"
  const { page } = await show({ css, html: inMain(A) }, {})
  expect(await readShadowsAround(page)).toEqual({ a: GLOW })
  await page.emulateMedia({ media: "print" })
  expect(await readShadowsAround(page)).toEqual({ a: "none" })
})

describe("plain pictures", () => {
  const img = (alt, more = "") =>
    `<img alt="${alt}" src="/navy.png?${alt}" width="200" height="150" ${more}>`
  const expectShadows = (page, expected) =>
    eventually(async () => expect(await readShadowsAround(page)).toMatchObject(expected), 10)
  const RECORD_DRAWING = `window.drawn = []
    const { drawImage } = CanvasRenderingContext2D.prototype
    CanvasRenderingContext2D.prototype.drawImage = function (...args) {
      drawn.push([args[0].alt, document.readyState])
      drawImage.apply(this, args)
    }`

  test("the visible ones are read first, once the page has loaded, and distant ones not at all", async () => {
    const html = `<div class="grid">${repeat(200, (_, i) => img(i))}</div><script>${SCROLL_TO_END}</script>`
    const { page } = await show({ css: GRID, html }, runFirst(RECORD_DRAWING))
    await expectShadows(page, { 199: FREE, 165: FREE, 100: "none" })
    const drawn = await page.evaluate("drawn")
    expect(Math.min(...drawn.slice(0, 10).map(([alt]) => Number(alt)))).toBeGreaterThanOrEqual(175)
    expect(new Set(drawn.map(([, state]) => state))).toEqual(new Set(["complete"]))
  })

  test("two in a post keep their shadows when a pair that touches loads far below", async () => {
    const lazy = (alt) => img(alt, 'loading="lazy"')
    const html = inMain(
      `<p>${lazy("a")}</p><p>${lazy("b")}</p><p style="margin-top: 6000px">${lazy("c")}${lazy("d")}</p>`,
    )
    const { page } = await show({ css: "p { margin: 40px }", html }, {})
    await expectShadows(page, { a: FREE, b: FREE })
    await page.evaluate(SCROLL_TO_END)
    await page.waitForSelector("[alt=d][data-smooth-shadow=tile]")
    await run(page, "scrollTo(0, 0)")
    expect(await readShadowsAround(page)).toEqual({ a: FREE, b: FREE, c: "none", d: "none" })
  })

  test.each([
    ["a src that opts out", 'image.src += "&shadow=none"', "none"],
    ["another src", 'image.src = "/red.png"', `picture box ${SHADES.red}`],
    ["a new cssText", 'image.style.cssText = "display: block"', FREE],
    [
      "a moment outside the page",
      "const main = image.parentElement; image.remove(); setTimeout(() => main.append(image), 100)",
      FREE,
    ],
  ])("one has the right shadow after %s", async (_, change, expected) => {
    const { page } = await show({ html: inMain(img("a")) })
    await expectShadows(page, { a: FREE })
    await run(page, `{ const image = document.querySelector("img"); ${change} }`)
    await expectShadows(page, { a: expected })
  })
})

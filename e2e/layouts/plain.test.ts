import sharp from "sharp"
import { waitForAdapting } from "../../harness/sites/auto-site"
import { drawSvgDisc } from "../../harness/sites/blog"
import { getComputedValues, PHONE } from "../../harness/browser/pages"
import { readShadowsAround } from "../../harness/browser/painted-shadows"
import { eventually } from "../../harness/process"
import { GLOWS, SHADES } from "../../harness/layouts/shades"
import { withLayouts } from "../../harness/layouts/with-layouts"

// Pictures that the build cannot reach.

const show = withLayouts()

const NAVY = `picture box ${SHADES.navy}`
const RED = `picture box ${SHADES.red}`
const CSS =
  "main { padding: 60px } img { display: block } .card { width: 200px; border: 1px solid }"

const img = (name = "navy.png", more = "") => `<img alt="a" src="/${name}" width="200" ${more}>`
const inMain = (html, more) => ({
  html: `<main>${html}</main>`,
  ...more,
  css: CSS + (more?.css ?? ""),
})
const expectShadow = (page, expected) =>
  eventually(async () => expect((await readShadowsAround(page)).a).toBe(expected), 10)

/** The markup of gatsby-image once it has loaded: a placeholder, and then the picture. */
const OLD_WRAPPER = `<div class="gatsby-image-wrapper" style="width: 200px; height: 150px">
  <img aria-hidden="true" alt="" src="/red.png" style="position: absolute; opacity: 0">
  <picture>${img("navy.png", 'style="position: absolute"')}</picture></div>`

/** gatsby-source-wordpress renders a second `GatsbyImage` inside the one that it has put in a post's HTML. */
const WORDPRESS_WRAPPER =
  '<div data-gatsby-image-wrapper class="gatsby-image-wrapper inline-gatsby-image-wrapper">'

test.each([
  ["an <img>", inMain(img()), NAVY],
  [
    "a picture in a WordPress post",
    inMain(`${WORDPRESS_WRAPPER.repeat(2)}${img()}</div></div>`),
    `gatsby-image-wrapper box ${SHADES.navy}`,
  ],
  ["gatsby-image, and not its placeholder", inMain(OLD_WRAPPER), NAVY],
  [
    "the source that a <picture> has chosen",
    inMain(`<picture><source srcset="/red.png">${img()}</picture>`),
    RED,
  ],
  [
    "a picture that object-fit crops",
    inMain(img("navy.png", 'height="300" style="object-fit: cover"')),
    NAVY,
  ],
  [
    "a cover",
    inMain(`<div class="card">${img()}<h3>A title</h3></div>`),
    `card box ${SHADES.navy}`,
  ],
  [
    "a picture on a dark page",
    inMain(img(), { css: "body { background: #111 }" }),
    `picture box ${GLOWS.navy}`,
  ],
  ["a site's own colour", inMain(img(), { auto: { color: "green" } }), "picture box #008000"],
  ["a site's own source", inMain(img(), { auto: { source: "vibrant" } }), "picture box #182868"],
])("%s gets its shadow", async (_, layout, expected) => {
  const { page, errors } = await show(layout)
  await expectShadow(page, expected)
  expect(errors).toEqual([])
})

test.each([
  ["the default look", {}, "mark"],
  ["another shape, with the controls", { blur: 40, opacity: 0.2 }, "navy"],
  ["a site's own dark mode", { darkBackground: "#000" }, "black"],
])("under %s, a plain picture has the shadow that the build gives", async (_, auto, src) => {
  const css = "main { display: flex; gap: 80px; --smooth-shadow-scale: 1.2 }"
  const { page } = await show(
    inMain(`${img(`${src}.png`, 'class="x"')}<Picture alt="b" src="${src}" class="x" />`, {
      auto,
      css,
    }),
  )
  await eventually(async () => {
    const [plain, built] = await getComputedValues(page, ".x")
    expect([plain, built]).toEqual([built, expect.stringContaining("px")])
  }, 10)
})

const runFirst = (code) => ({ prepare: (page) => page.addInitScript(code) })
const SVG = { "a.svg": drawSvgDisc("red").replace("<circle", '<path d="M0 0h80v80H0z"/><circle') }

test.each([
  ["an icon", inMain(img("navy.png", 'style="width: 150px"'))],
  ["a cut-out", inMain(img("cutout.png"))],
  ["an SVG", inMain(img("a.svg"), { files: SVG })],
  ["a picture that fails to load", inMain(img("missing.png", 'height="150"'))],
  [
    "a picture that does not fill its box",
    inMain(img("navy.png", 'height="300" style="object-fit: contain"')),
  ],
  [
    "a picture with a mask, in a browser that knows only the prefixed one",
    inMain(img("navy.png", 'style="-webkit-mask-image: radial-gradient(red, transparent)"')),
    runFirst(`const compute = getComputedStyle
      window.getComputedStyle = (element) => new Proxy(compute(element), {
        get: (style, name) => name === "maskImage" ? undefined : style[name]?.bind?.(style) ?? style[name],
      })`),
  ],
  ["a picture that opts out", inMain(img("navy.png?shadow=none"))],
  [
    "a GatsbyImage that the build has left alone",
    inMain(OLD_WRAPPER.replace("<div", "<div data-gatsby-image-wrapper")),
  ],
  ["a picture under except", inMain(`<nav>${img()}</nav>`)],
  ["a picture outside only", inMain(img(), { auto: { only: "article" } })],
  ["a picture under plain: false", inMain(img(), { auto: { plain: false } })],
  ["a picture under adapt: false", inMain(img(), { auto: { adapt: false } })],
  [
    "a picture in a browser without a canvas",
    inMain(img()),
    runFirst("HTMLCanvasElement.prototype.getContext = () => null"),
  ],
  [
    "a picture in a browser whose canvas answers with white",
    inMain(img()),
    runFirst(
      "CanvasRenderingContext2D.prototype.getImageData = (x, y, w, h) => new ImageData(new Uint8ClampedArray(w * h * 4).fill(255), w)",
    ),
  ],
])("%s is left alone", async (_, layout, options = undefined) => {
  const { page, errors } = await show(layout, options)
  expect((await readShadowsAround(page)).a).toBe("none")
  expect(errors.filter((error) => !/404/.test(error))).toEqual([])
})

test("a picture from another host is read only if the page asks for it by CORS", async () => {
  const { page } = await show(inMain(img()))
  const setSource = (crossOrigin) =>
    page.getByAltText("a").evaluate((image, crossOrigin) => {
      Object.assign(image, { crossOrigin, src: `http://localhost:${location.port}/red.png` })
    }, crossOrigin)
  await setSource(null)
  await expectShadow(page, "none")
  await setSource("anonymous")
  await expectShadow(page, RED)
})

test("the shadow follows src, a failure and the picture's size", async () => {
  const { page } = await show(inMain(img("navy.png", 'style="width: 18vw; height: 150px"')), {})
  const setSource = (src) => page.getByAltText("a").evaluate((image, src) => (image.src = src), src)
  await expectShadow(page, NAVY)
  await setSource("/missing.png")
  await expectShadow(page, "none")
  await setSource("/red.png")
  await expectShadow(page, RED)
  await page.setViewportSize(PHONE)
  await expectShadow(page, "none")
})

test("a large, lazy picture is read once it has loaded, from the cache and off the main thread", async () => {
  const create = { width: 2000, height: 1500, channels: 3, background: "#182868" }
  const files = { "large.png": await sharp({ create }).png().toBuffer() }
  const recordDrawing = `window.drawn = []
    const { drawImage } = CanvasRenderingContext2D.prototype
    CanvasRenderingContext2D.prototype.drawImage = function (...args) { drawn.push(args[0]); drawImage.apply(this, args) }`
  const { page } = await show(
    inMain(`<div style="height: 9000px"></div>${img("large.png", 'height="150" loading="lazy"')}`, {
      files,
    }),
    runFirst(recordDrawing),
  )
  expect(await page.evaluate("drawn.length")).toBe(0)
  await page.getByAltText("a").scrollIntoViewIfNeeded()
  await expectShadow(page, NAVY)
  await waitForAdapting(page)
  // A bitmap that has been closed has no size.
  expect(await page.evaluate("drawn.map((each) => [each.constructor.name, each.width])")).toEqual([
    ["ImageBitmap", 0],
  ])
  const downloads =
    'performance.getEntriesByType("resource").filter((each) => /large/.test(each.name) && each.transferSize).length'
  expect(await page.evaluate(downloads)).toBe(1)
})

const NO_STORE = "cache-control=no-store"

/** A page of large pictures, each served with the header that its query names. */
async function showLarge(queries) {
  const create = { width: 2000, height: 1500, channels: 3, background: "#182868" }
  const files = { "large.png": await sharp({ create }).png().toBuffer() }
  const countFetches = `window.fetches = 0; const { fetch: inner } = window
    window.fetch = (...args) => (fetches++, inner(...args))`
  const html = queries
    .map((query, i) => `<img alt="${i}" src="/large.png?${query}&${i}" width="200">`)
    .join("")
  const { page } = await show(
    inMain(html, { files, css: "img { margin: 40px }" }),
    runFirst(countFetches),
  )
  return [Object.values(await readShadowsAround(page)), await page.evaluate("fetches"), page]
}

test("a large picture from a host that sends Vary: Accept is read from the cache", async () => {
  const [shadows] = await showLarge(["vary=accept", "vary=accept"])
  expect(shadows).toEqual([NAVY, NAVY])
})

test("large pictures that are not in the cache are left alone, and the next one is not", async () => {
  const [shadows] = await showLarge([NO_STORE, NO_STORE, ""])
  expect(shadows).toEqual(["none", "none", NAVY])
})

test("after four pictures in a row have missed, the cache is left alone for ten seconds", async () => {
  const [shadows, fetches, page] = await showLarge(Array(5).fill(NO_STORE))
  // Each picture is tried with two headers.
  expect([shadows, fetches]).toEqual([Array(5).fill("none"), 8])
  await page.evaluate(`{ const later = Date.now() + 10000; Date.now = () => later }
    document.querySelector("main").innerHTML = '<img alt="a" src="/large.png" width="200">'`)
  await expectShadow(page, NAVY)
})

import { drawSvgDisc } from "../../harness/sites/blog"
import { eventually } from "../../harness/process"
import { withLayouts } from "../../harness/layouts/with-layouts"

// The list in the console under `gatsby develop`.

const show = withLayouts()

/** Keeps each listed picture by its alt text, with the heading over it and the cause. */
const RECORD_CONSOLE = `Object.assign(window, { listed: {}, headings: [], warnings: [] })
  const name = (element) => element.id || (element.querySelector("img") ?? element).alt
  console.group = (heading) => headings.push(heading)
  console.info = (picture, _, cause) => (listed[name(picture)] = headings.at(-1) + (cause ? " <- " + name(cause) : ""))
  console.warn = (text, picture) => warnings.push([text, name(picture)])`

const says = (pattern) => expect.stringMatching(pattern)
const inSections = (...parts) =>
  parts.map((html, i) => `<section class="s${i}">${html}</section>`).join("")

async function showLog(layout) {
  const css = `section { padding: 40px } ${layout.css ?? ""}`
  const { page } = await show(
    { ...layout, css, logsReasons: true, files: { "a.svg": drawSvgDisc("red") } },
    {
      viewport: { width: 1280, height: 2000 },
      prepare: (blank) => blank.addInitScript(RECORD_CONSOLE),
    },
  )
  return page
}

const expectListed = (page, expected) =>
  eventually(async () => expect(await page.evaluate("listed")).toEqual(expected), 10)

test("it gives the reason of each decision, and the element that is the cause", async () => {
  const page = await showLog({
    css: ".ring { box-shadow: 0 0 0 2px gray } .grey { filter: grayscale(1) } .blurred { filter: blur(1px) }",
    html:
      '<Picture alt="hero" style="width: 100%; height: 100px" /><nav><Picture alt="in nav" /></nav>' +
      inSections(
        '<Picture alt="free" />',
        '<Picture alt="logo" src="mark" width="100" />',
        '<Picture alt="tile" /><Picture alt="other tile" /><Picture alt="third" style="margin-left: 60px" />',
        '<div id="clipper" style="overflow: hidden"><Picture alt="clipped" /></div>',
        '<Picture alt="captioned" /><div id="caption" style="color: gray; line-height: 1.1">A caption</div>',
        '<Picture alt="ringed" class="ring" />',
        '<Picture alt="grey" class="grey" />',
        '<Picture alt="blurred" src="cutout" class="blurred" />',
        '<div style="--smooth-shadow-strength: 0"><Picture alt="faded" /></div>',
      ),
  })
  await expectListed(page, {
    hero: says("is a hero"),
    logo: says("is a logo"),
    "in nav": says("the option except"),
    tile: says("^2 pictures: It is a tile"),
    "other tile": says("^2 pictures: It is a tile"),
    third: says("Another picture of its row.* <- (other )?tile$"),
    clipped: says("cut off.* <- clipper$"),
    captioned: says("harder to read.* <- caption$"),
    ringed: says("the site's own shadow"),
    grey: says("recolours"),
    blurred: says("a filter from the site's CSS"),
    faded: says("sets --smooth-shadow-strength to 0"),
  })
})

test("it explains plain pictures, but not icons, nor what has not loaded or come near", async () => {
  const page = await showLog({
    html: inSections(
      '<img alt="icon" src="/navy.png" width="32"><img alt="svg icon" src="/a.svg" width="100">',
      '<img alt="small" src="/navy.png" width="100">',
      '<img alt="svg" src="/a.svg" width="200">',
      '<img alt="cut-out" src="/cutout.png" width="200">',
      '<img alt="gaps" src="/navy.png" width="200" height="300" style="object-fit: contain">',
      '<img alt="broken" src="/missing.png" width="200" height="150">',
      '<img alt="far" src="/cutout.png" width="200" style="margin-top: 9000px">',
    ),
  })
  const near = {
    small: says("less than 120px"),
    svg: says("SVG"),
    "cut-out": says("transparent"),
    gaps: says("does not fill"),
  }
  await expectListed(page, near)
  await page.getByAltText("far").scrollIntoViewIfNeeded()
  await expectListed(page, { ...near, far: says("transparent") })
})

test("with adapt: false, it explains what the options leave out", async () => {
  const page = await showLog({
    auto: { adapt: false },
    html: '<nav><Picture alt="in nav" /></nav><Picture alt="free" /><img alt="plain" src="/navy.png">',
  })
  await expectListed(page, { "in nav": says("the option except"), plain: says("adapt: false") })
})

test("it warns once that a plain picture ignores ?shadow=high", async () => {
  const page = await showLog({
    html: inSections(
      '<img alt="high" src="/navy.png?shadow=high" width="100">',
      '<img alt="none" src="/navy.png?shadow=none" width="200">',
    ),
  })
  await expectListed(page, { high: says("small"), none: says("opts out") })
  expect(await page.evaluate("warnings")).toEqual([[says("use the option always"), "high"]])
})

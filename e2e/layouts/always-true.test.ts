import fc from "fast-check"
import { waitForAdapting } from "../../harness/sites/auto-site"
import { launchChromium } from "../../harness/browser/launch"
import { START_COUNTING } from "../../harness/layouts/busy-page"
import { startLayoutServer } from "../../harness/layouts/layout-server"
import { visit, waitForFrames } from "../../harness/browser/pages"
import { runAsBuild } from "../../harness/unit/run-as-build"
import { ACTIONS, HEIGHT, randomStep, toPointer } from "./random/actions"
import { randomLayout } from "./random/pages"

// Plays random steps on a page and on its twin without the plugin. After each, three things must be true:
// the site's own shadows are right, the page looks as a fresh load would, and the script is quiet.

const { SEED = 1, PAGES = 3, STEPS = 25 } = process.env
const RUNS = fc.sample(
  fc.tuple(randomLayout, fc.array(randomStep, { minLength: +STEPS, maxLength: +STEPS })),
  { seed: +SEED, numRuns: +PAGES, unbiased: true },
)

let browser, server
runAsBuild()
beforeAll(
  async () => void ([browser, server] = [await launchChromium(), await startLayoutServer()]),
)
afterAll(async () => {
  server?.close()
  await browser?.close()
})

/** The layers of each card and picture. Those out of sight are left out, and the row under the pointer is marked. */
function readShadows() {
  // After a dialog has closed, Chromium may count a picture as hovered and its card as not.
  const hovered = (
    document.querySelector("dialog:hover") ??
    document.querySelector(".card:hover, .card:has(:hover)")
  )?.getBoundingClientRect()
  return Array.from(document.querySelectorAll(".card, .gatsby-image-wrapper"), (element) => {
    if (!element.checkVisibility({ contentVisibilityAuto: true })) return undefined
    const { top, bottom } = element.getBoundingClientRect()
    if (bottom <= 0 || top >= innerHeight) return undefined
    const clip = element.closest("dialog, section").getBoundingClientRect()
    if (bottom <= clip.top || top >= clip.bottom) return undefined
    return {
      layers: getComputedStyle(element).boxShadow.match(/rgb[^)]*\)[^,]*/g) ?? [],
      isHeld: hovered && top < hovered.bottom && bottom > hovered.top,
    }
  })
}

/** Transitions do not end in content that the browser skips. */
const IS_STILL =
  "!document.getAnimations().some(({ effect }) => effect.target.checkVisibility({ contentVisibilityAuto: true }))"

async function settle(page) {
  do {
    await page.waitForFunction(IS_STILL)
    await waitForAdapting(page)
  } while (!(await page.evaluate(IS_STILL)))
}

async function count(page, act) {
  await page.evaluate("counts = { reads: 0, writes: 0, transitions: 0 }")
  await act()
  await settle(page)
  return page.evaluate("counts")
}

/** Opens the twin's present markup with the plugin, and starts the script once all is as in the twin. */
async function loadAfresh(fresh, url, twin, pointer) {
  const [head] = (await (await fetch(url)).text())
    .replace(/<script.*?<\/script>/, "")
    .split("<body>")
  const { body, ...state } = await twin.evaluate(() => ({
    body: document.body.outerHTML.replace(/<script.*?<\/script>/, ""),
    focus: Array.from(document.querySelectorAll("main *")).indexOf(document.activeElement),
    scrollY,
    // Tab also scrolls a section that hides its overflow.
    offsets: Array.from(document.querySelectorAll("section"), ({ scrollTop }) => scrollTop),
  }))
  const html = head.replace("<meta", "<html data-smooth-shadow-script><meta") + body
  await fresh.route(url, (route) => route.fulfill({ contentType: "text/html", body: html }), {
    times: 1,
  })
  await fresh.setViewportSize(twin.viewportSize())
  await fresh.goto(url)
  await fresh.evaluate(({ focus, scrollY }) => {
    const dialog = document.querySelector("dialog[open]")
    dialog?.close()
    dialog?.showModal()
    document.querySelectorAll("main *")[focus]?.focus({ preventScroll: true })
    scrollTo(0, scrollY)
  }, state)
  await waitForFrames(fresh)
  // A section cannot be scrolled while the browser skips its content.
  await fresh.$$eval(
    "section",
    (sections, offsets) => sections.forEach((each, i) => each.scrollTo(0, offsets[i])),
    state.offsets,
  )
  await waitForFrames(fresh)
  await fresh.mouse.move(...pointer)
  await fresh.addScriptTag({ url: url.replace(/html$/, "js") })
  await settle(fresh)
}

test.each(RUNS.map((run, index) => [index, ...run]))("page %d", async (_, layout, steps) => {
  const url = await server.add(layout)
  const twinUrl = await server.add({ ...layout, withoutPlugin: true })
  const opened = await Promise.all(
    [0, 1, 2].map(() =>
      visit(browser, "about:blank", { viewport: { width: 1000, height: HEIGHT } }),
    ),
  )
  const [page, twin, fresh] = opened.map((each) => each.page)
  await Promise.all([page.goto(url), twin.goto(twinUrl)])
  await page.evaluate(START_COUNTING)
  await settle(page)
  let pointer = [0, 0]
  let shadowCount = 0

  for (const [index, [name, n]] of steps.entries()) {
    const story = steps.slice(0, index + 1).join(" ")
    if (name === "hover") pointer = toPointer(n)
    const play = async (each) => {
      await ACTIONS[name](each, n)
      await waitForFrames(each)
      // A browser finds by itself what has come under a resting pointer, but it takes its time.
      await each.mouse.move(...pointer)
    }
    const [counts] = await Promise.all([
      count(page, () => play(page)),
      play(twin)
        .then(() => settle(twin))
        .then(() => loadAfresh(fresh, url, twin, pointer)),
    ])
    const [ours, site, expected] = await Promise.all(
      [page, twin, fresh].map((each) => each.evaluate(readShadows)),
    )

    ours.forEach((shadow, i) => {
      if (!shadow) return
      const { layers, isHeld } = shadow
      const added = layers.length - site[i].layers.length
      expect([story, i, layers.slice(added)]).toEqual([story, i, site[i].layers])
      // Ours are a hairline and three layers, or two that fall below.
      expect([story, i, [0, 2, 4].includes(added)]).toEqual([story, i, true])
      if (!isHeld) expect([story, i, layers]).toEqual([story, i, expected[i].layers])
      if (added) shadowCount++
    })
    if (name === "nothing")
      expect([story, counts]).toMatchObject([story, { writes: 0, transitions: 0 }])
    const tick = () => page.evaluate(`document.querySelector("time").dateTime = ${index}`)
    expect([story, await count(page, tick)]).toEqual([
      story,
      { reads: 0, writes: 0, transitions: 0 },
    ])
  }
  expect([shadowCount > 0, opened.flatMap(({ errors }) => errors)]).toEqual([true, []])
  await Promise.all(opened.map((each) => each.page.close()))
})

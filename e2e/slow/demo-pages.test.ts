import { parseShadow, presets } from "gatsby-plugin-smooth-shadow"
import { DESKTOP, getComputedValues, PHONE, waitForFrames } from "../../harness/browser/pages"
import { withBrowser } from "../../harness/browser/with-browser"
import { eventually } from "../../harness/process"
import { waitForAdapting } from "../../harness/sites/auto-site"

// What each page of the demo shows is what it says, and a visitor finds the way back.

const open = withBrowser("public")

test("a picture's page opens with the shadow that was clicked, and lists the overall colour", async () => {
  const { page } = await open("/", { reducedMotion: "reduce" })
  const [clicked] = await getComputedValues(page, ".picture")
  const query = await page.locator(".code", { hasText: "Copy Query" }).locator("pre").innerText()
  await page.getByRole("link", { name: /Aurora/ }).click()
  await page.getByRole("heading", { name: "Aurora" }).waitFor()
  expect(await getComputedValues(page, ".picture")).toEqual([clicked])
  expect(await page.locator("pre").first().innerText()).toBe(query)
  expect(await page.innerText("dt:text-is('overall') + dd")).toMatch(/#[\da-f]{6}/)
})

test("the page of shapes has every preset", async () => {
  const { page } = await open("/presets/")
  expect((await page.locator(".trio code").allInnerTexts()).sort()).toEqual(
    [...Object.keys(presets), "outlined", "shadow.card"].sort(),
  )
  const [soft] = await getComputedValues(page, "figure:has(code:text-is('soft')) .picture")
  expect(parseShadow(soft).at(-1)).toMatchObject({ y: 10, blur: 22 })
})

test.each([320, 375, 416, 540, 704, 768, 820, 896, 1024, 1440])(
  "at %dpx, the page on auto has a shadow wherever a caption promises one",
  async (width) => {
    const { page } = await open("/auto/", { viewport: { width, height: 4000 } })
    const readPlaces = () =>
      page.locator(".journal :is(figure, .author, .band)").evaluateAll((all) =>
        all.map((place) => {
          const caption = place.querySelector("figcaption, p").textContent
          const pictures = place.querySelectorAll(".gatsby-image-wrapper, .clipped > img").length
          const promised = /no shadow|left alone/.test(caption) ? 0 : pictures
          return {
            caption,
            promised,
            cast: place.querySelectorAll("[data-smooth-shadow~=casts]").length,
          }
        }),
      )
    await waitForAdapting(page)
    await eventually(async () => {
      const places = await readPlaces()
      expect(places).toHaveLength(14)
      expect(places.filter(({ promised, cast }) => promised !== cast)).toEqual([])
    }, 15)
  },
)

test.each(["/", "/post/", "/presets/", "/pictures/aurora-jpg/"])(
  "on %s, no code is cut off, and no two blocks touch",
  async (path) => {
    for (const viewport of [PHONE, DESKTOP]) {
      const { page } = await open(path, { viewport })
      const faults = await page.locator(".code").evaluateAll((all) =>
        all.map((block, i) => {
          const { scrollHeight, clientHeight, scrollWidth, clientWidth } =
            block.querySelector("pre")
          const gap = block.getBoundingClientRect().top - all[i - 1]?.getBoundingClientRect().bottom
          return scrollHeight > clientHeight || scrollWidth > clientWidth || Math.abs(gap) < 12
        }),
      )
      expect(new Set(faults)).toEqual(new Set([false]))
    }
  },
)

test("on a phone, a link on the first screen leads to the installation", async () => {
  const { page } = await open("/", { viewport: PHONE })
  const link = page.getByRole("link", { name: "Install it" })
  expect((await link.boundingBox()).y).toBeLessThan(PHONE.height / 2)
  await link.press("Enter")
  await page.waitForSelector(".setup:focus")
  const { y } = await page.getByRole("heading", { name: "Install it" }).boundingBox()
  expect([y >= 0, y < 100]).toEqual([true, true])
  expect(await page.innerText(".setup")).toContain("not on npm yet")
  await page.keyboard.press("Tab")
  expect(await page.innerText(":focus")).toMatch(/Copy\s+Install/)
  await page.goBack()
  await eventually(async () => expect(await page.innerText(":focus")).toBe("Install it"), 5)
  expect(await page.evaluate("[location.pathname, scrollY]")).toEqual(["/", 0])
})

test("on a phone, the header's links are large enough to tap, and wrapped code keeps its indentation", async () => {
  const { page } = await open("/", { viewport: { width: 320, height: 568 } })
  for (const link of await page.locator("header a:visible").all()) {
    const { width, height } = await link.boundingBox()
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(44)
  }
  const starts = await page
    .locator(".setup code span", { hasText: "options: { defaults" })
    .evaluate((line) => {
      const text = line.firstChild
      const range = new Range()
      range.setStart(text, text.data.search(/\S/))
      range.setEnd(text, text.length)
      return Array.from(range.getClientRects(), ({ left }) => left)
    })
  expect(starts.length).toBeGreaterThan(1)
  expect(Math.min(...starts)).toBe(starts[0])
})

test.each(["light", "dark"])(
  "on a %s system, the swatches follow the switch",
  async (colorScheme) => {
    const { page } = await open("/", { colorScheme, reducedMotion: "reduce" })
    for (let i = 0; i < 2; i++) {
      const [{ color }] = parseShadow((await getComputedValues(page, ".gallery .picture"))[0])
      expect(await page.locator(".gallery li:first-child .swatch:visible").innerText()).toBe(color)
      await page.getByRole("switch", { name: "Dark" }).click()
    }
  },
)

test("without JavaScript, a card of the page on auto has only its own shadow", async () => {
  const { page } = await open("/auto/", { javaScriptEnabled: false })
  expect(await getComputedValues(page, ".teaser .gatsby-image-wrapper")).toEqual([
    "none",
    "none",
    "none",
  ])
})

test("the post's SVG has a size, and soft is the first shape", async () => {
  const post = await open("/post/")
  expect(await post.page.getAttribute("img[src$='discs.svg']", "height")).toBe("110")
  const shapes = await open("/presets/")
  expect(await shapes.page.locator(".trio code").first().innerText()).toBe("soft")
})

test("the home page's card casts its cover's shadow, and keeps its own line", async () => {
  const { page } = await open("/")
  expect(parseShadow((await getComputedValues(page, ".cover-card"))[0])).toMatchObject([
    {},
    {},
    { y: 10, opacity: 0.35 },
    { blur: 0, spread: 1 },
  ])
})

describe("the history", () => {
  const expectScroll = (page, y) =>
    eventually(async () => expect(await page.evaluate("scrollY")).toBe(y), 5)

  /** Scrolls the gallery, and opens a picture that is in view there. */
  async function openFromFarDown(page) {
    const link = page.getByRole("link", { name: /Prism/ })
    await link.scrollIntoViewIfNeeded()
    await waitForFrames(page)
    const y = await page.evaluate("scrollY")
    expect(y).toBeGreaterThan(1000)
    await link.click()
    await page.getByRole("heading", { name: "Prism" }).waitFor()
    return y
  }

  async function goBackToGallery(page) {
    await page.goBack()
    await page.getByRole("heading", { name: "Every image" }).waitFor()
  }

  test("after a reload, Back and Forward return to where each page was left", async () => {
    const { page } = await open("/", { viewport: PHONE })
    const y = await openFromFarDown(page)
    await page.reload({ waitUntil: "networkidle" })
    // The picture's page stays in view while the gallery's data is on its way.
    await page.route("**/page-data/index/*", async (route) => {
      await waitForFrames(page)
      await route.continue()
    })
    await goBackToGallery(page)
    await expectScroll(page, y)
    await page.goForward()
    await page.getByRole("heading", { name: "Prism" }).waitFor()
    await waitForFrames(page)
    expect(await page.evaluate("scrollY")).toBe(0)
  })

  test("after Back, the focus is on the picture that was opened", async () => {
    const { page } = await open("/", { viewport: PHONE })
    const y = await openFromFarDown(page)
    await goBackToGallery(page)
    await expectScroll(page, y)
    await page.waitForTimeout(500)
    expect(await page.getAttribute(":focus", "href")).toBe("/pictures/prism-jpg/")
  })

  test("an address that is opened again starts at the top, but a reload keeps its place", async () => {
    const { page } = await open("/")
    await page.evaluate("scrollTo(0, 600)")
    await waitForFrames(page)
    await page.reload({ waitUntil: "networkidle" })
    await expectScroll(page, 600)
    const address = page.url()
    for (const each of [`${address}post/`, address])
      await page.goto(each, { waitUntil: "networkidle" })
    await waitForFrames(page)
    expect(await page.evaluate("scrollY")).toBe(0)
  })

  test("after Skip to content, Back returns to where the gallery was left", async () => {
    const { page } = await open("/", { viewport: PHONE })
    await page.getByRole("link", { name: "Skip to content" }).press("Enter")
    expect(await page.getAttribute(":focus", "id")).toBe("main")
    const y = await openFromFarDown(page)
    await goBackToGallery(page)
    await expectScroll(page, y)
  })

  test("after Back, the light is at rest, as its sliders are", async () => {
    const { page } = await open("/light/")
    const read = async () => {
      await waitForFrames(page)
      return [
        await page.getByLabel("Light across").inputValue(),
        (await getComputedValues(page, ".lit"))[0],
      ]
    }
    const atRest = await read()
    await page.getByLabel("Light across").press("End")
    expect((await read())[1]).not.toBe(atRest[1])
    await page.getByRole("link", { name: "Post" }).press("Enter")
    await page.getByRole("heading", { name: "Shadows in a post" }).waitFor()
    await page.goBack()
    expect(await read()).toEqual(atRest)
  })

  test("Ctrl-click on the link of the current page opens a tab", async () => {
    const { page } = await open("/post/")
    const opened = page.context().waitForEvent("page")
    await page.getByRole("link", { name: "Post" }).click({ modifiers: ["ControlOrMeta"] })
    await (await opened).waitForURL(/post/)
    expect(page.context().pages()).toHaveLength(2)
  })
})

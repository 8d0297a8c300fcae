import { parseShadow } from "gatsby-plugin-smooth-shadow"
import { getComputedValues, waitForHydration } from "../../harness/browser/pages"
import {
  choose,
  findSlider,
  generateSettings,
  readLayers,
  STAGE,
  takeSnippet,
} from "../../harness/browser/playground"
import { withBrowser } from "../../harness/browser/with-browser"

// The playground never loses what a visitor has done, whatever the network does.

const openDemo = withBrowser("public")

async function open(path = "/playground/", options?) {
  const opened = await openDemo(path, options)
  await waitForHydration(opened.page)
  return opened
}

async function reload(page) {
  await page.reload({ waitUntil: "networkidle" })
  await waitForHydration(page)
}

const findBox = (page) => page.getByLabel("Or paste")

test("offline, it reads a picture, changes the shadow, and shows every sample", async () => {
  const { page } = await open()
  const failed = []
  page.on("requestfailed", (request) => failed.push(request.url()))
  await page.context().setOffline(true)

  await page.setInputFiles("[type=file]", "src/images/lagoon.jpg")
  await page.getByAltText("lagoon.jpg").waitFor()
  await findSlider(page, "Down").fill("40")
  await page.waitForURL(/picture=own.*y=40/)
  expect((await readLayers(page)).at(-1).y).toBe(40)
  expect(await page.getAttribute(STAGE, "alt")).toBe("lagoon.jpg")

  await choose(page, "Dunes")
  await page.waitForFunction(`document.querySelector("${STAGE} [src*=dunes]")?.naturalWidth`)
  // Gatsby prefetches the pages that the header links to, which the playground does not need.
  expect(failed.filter((url) => /playground|static|pica/.test(url))).toEqual([])
})

test("a paste of 15 kB survives a reload, and its link carries it", async () => {
  const { page } = await open()
  const rules = Array.from({ length: 500 }, (_, i) => `.a${i} { color: #123456; }\n`)
  const css = `${rules.join("")}.card { box-shadow: 0 7px 9px red }`.padEnd(15_000)
  await findBox(page).fill(css)
  await page.waitForURL(/css=/)
  await reload(page)
  async function expectPaste(page) {
    expect(await findBox(page).inputValue()).toBe(css)
    expect(await readLayers(page)).toMatchObject([{ y: 7 }])
  }
  await expectPaste(page)
  await expectPaste((await open(page.url().replace(/^.*?(?=\/playground)/, ""))).page)
})

test("on a slow connection, the link is right as soon as a slider is let go, and leaving works", async () => {
  const { page } = await open()
  await page.route("**/page-data/**", (route) =>
    setTimeout(() => route.continue().catch(() => {}), 1000),
  )
  const slider = findSlider(page, "Down")
  await slider.hover()
  const { x, y, height } = await slider.boundingBox()
  await page.mouse.down()
  await page.mouse.move(x + 150, y + height / 2, { steps: 10 })
  await page.mouse.up()
  const search = await page.evaluate("location.search")
  const value = await slider.inputValue()
  expect(search).toContain(`y=${value}`)

  await slider.press("ArrowRight")
  await page.getByRole("link", { name: "Post" }).press("Enter")
  await page.getByRole("heading", { name: "Shadows in a post" }).waitFor()
  await page.waitForTimeout(1500)
  expect(page.url()).toMatch(/\/post\/$/)
  await page.goBack()
  await page.getByRole("heading", { name: "Find your shadow" }).waitFor()
  await waitForHydration(page)
  expect(await slider.inputValue()).toBe(`${Number(value) + 1}`)
})

test("a paste that is not in use, and the chosen form, survive a reload", async () => {
  const { page } = await open()
  await findBox(page).fill("0 7px 9px red")
  await choose(page, "low")
  await choose(page, "CSS")
  await reload(page)
  expect(await findBox(page).inputValue()).toBe("0 7px 9px red")
  expect(await readLayers(page)).toHaveLength(3)
  expect(await page.getByRole("radio", { name: "CSS" }).isChecked()).toBe(true)
})

test("a wrong edit leaves the shadow that was there before it", async () => {
  const { page } = await open()
  await findBox(page).fill("0 7px 9px red")
  await page.keyboard.type(", 0 30px 2px")
  expect(await readLayers(page)).toHaveLength(2)
  await page.keyboard.type(" bleu")
  expect(await readLayers(page)).toMatchObject([{ y: 7 }])
  await findBox(page).blur()
  await reload(page)
  expect(await findBox(page).inputValue()).toBe("0 7px 9px red, 0 30px 2px bleu")
  expect(await readLayers(page)).toMatchObject([{ y: 7 }])
})

test("a paste that shows nothing gets a note that says why", async () => {
  const { page } = await open()
  for (const [css, reason] of [
    ["none", "has no layers"],
    ["0 4px 8px transparent", "fully transparent"],
    ["inset 0 4px 8px red, 0 0 #0000", "is inset"],
    ["0 2px 4px -10px red", "No layer reaches"],
  ]) {
    await findBox(page).fill(css)
    expect(await page.innerText(".under-paste")).toContain(reason)
    expect(await readLayers(page)).toHaveLength(3)
  }
})

test.each(
  generateSettings(10).map(
    (search, i) => `${search}&picture=${i % 3 ? "dunes.jpg" : "balloon.png"}`,
  ),
)("the CSS for %s pastes back as the same shape", async (search) => {
  const viewport = { width: 2400, height: 1000 }
  const { page } = await open(`/playground/?${search}`, { viewport })
  const property = search.includes("balloon") ? "filter" : "box-shadow"
  const shown = parseShadow((await getComputedValues(page, STAGE, property))[0])
  const css = await takeSnippet(page, "CSS")
  expect(css.includes("color-scheme: light dark")).toBe(search.includes("darkBackground"))

  const pasted = await open("/playground/?picture=dunes.jpg", { viewport })
  await findBox(pasted.page).fill(css)
  const approximate = ({ x, y, blur, spread, opacity }) =>
    Object.fromEntries(
      Object.entries({ x, y, blur, spread, opacity }).map(([key, value]) => [
        key,
        expect.closeTo(value, key === "opacity" ? 1.7 : 0.5),
      ]),
    )
  expect(await readLayers(pasted.page)).toMatchObject(shown.map(approximate))
})

test("on a laptop, the whole query is in view beside the preview", async () => {
  const { page } = await open("/playground/", { viewport: { width: 1280, height: 720 } })
  const hidden = await page.$eval(".output pre", (pre) => pre.scrollHeight - pre.clientHeight)
  const { y, height } = await page.locator(".output pre").boundingBox()
  expect([hidden, y + height <= 720]).toEqual([0, true])
})

import { readdirSync } from "node:fs"
import { parseShadow } from "gatsby-plugin-smooth-shadow"
import sharp from "sharp"
import {
  findAxeViolations,
  getComputedValues,
  DESKTOP,
  waitForFrames,
  PHONE,
} from "../harness/browser/pages"
import { waitForAdapting } from "../harness/sites/auto-site"
import { readExamples } from "../harness/markdown"
import { withBrowser } from "../harness/browser/with-browser"

const open = withBrowser("public")
const PAGES = [
  "/",
  "/auto/",
  "/sources/",
  "/presets/",
  "/post/",
  "/light/",
  "/playground/",
  "/pictures/dunes-jpg/",
]

test("with JavaScript off, each picture has its alt text and its shadow", async () => {
  const { page } = await open("/", { javaScriptEnabled: false })
  const [boxes, filters] = [
    await getComputedValues(page, ".picture"),
    await getComputedValues(page, ".picture", "filter"),
  ]
  expect(boxes).toHaveLength(readdirSync("src/images").length)
  boxes.forEach((css, i) => expect(parseShadow(css)).toHaveLength(filters[i] === "none" ? 3 : 0))
  expect(filters).toContainEqual(expect.stringMatching(/^drop-shadow/))
  expect(await page.locator("noscript img[alt='A teal teapot on white']").isVisible()).toBe(true)
})

test("with JavaScript off, the post's pictures have their shadows, but for the last", async () => {
  const { page } = await open("/post/", { javaScriptEnabled: false })
  const pictures = ".post :is(.gatsby-image-wrapper, .gatsby-resp-image-wrapper, p > img)"
  const [boxes, filters] = [
    await getComputedValues(page, pictures),
    await getComputedValues(page, pictures, "filter"),
  ]
  expect(boxes.map((css) => parseShadow(css).length)).toEqual([6, 4, 0, 0, 9, 0])
  expect(filters.map((css) => css !== "none")).toEqual([false, false, true, true, false, false])
})

test("the home page shows the README's command and config, and has a favicon", async () => {
  const { page } = await open("/")
  const [command, config] = await page.locator(".setup pre").allInnerTexts()
  expect(command).toContain(readExamples("sh", "README.md")[0].code.trim())
  expect(config).toBe(readExamples("js", "README.md")[0].code.trim())
  const iconWidth = () => {
    const icon = Object.assign(new Image(), { src: "/favicon.ico" })
    return icon.decode().then(() => icon.width)
  }
  expect(await page.evaluate(iconWidth)).toBe(32)
})

describe.each([
  ["a phone, in the dark", { viewport: PHONE, colorScheme: "dark" }],
  ["a desktop", { viewport: DESKTOP }],
])("on %s", (_, options) => {
  test.each(PAGES)("%s fits, and has no errors or axe violations", async (path) => {
    const { page, errors } = await open(path, options)
    await page.mouse.move(100, 100)
    if (path === "/playground/") await page.click("summary")
    await page.evaluate(() => scrollTo(0, 0))
    await waitForFrames(page)
    expect(await findAxeViolations(page)).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
      options.viewport.width,
    )
    expect(errors).toEqual([])
  })

  test("the keyboard reaches the page on auto, whose switch turns the shadows off and on", async () => {
    const { page } = await open("/", options)
    await page.getByRole("link", { name: "See it on a whole site" }).press("Enter")
    const toggle = page.getByRole("switch", { name: "With auto" })
    async function countLayers() {
      await toggle.waitFor()
      const places = [
        ".author > div",
        ".night .row > div",
        ".teaser",
        ".cover",
        ".hero > div",
        ".tiles > div",
      ]
      const shadows = []
      for (const place of places) {
        await page.locator(place).first().scrollIntoViewIfNeeded()
        await waitForAdapting(page)
        shadows.push(await getComputedValues(page, place))
      }
      return shadows.map(([css]) => parseShadow(css).filter(({ blur }) => blur).length)
    }
    expect(await countLayers()).toEqual([3, 3, 4, 4, 0, 0])
    await toggle.press("Space")
    expect(await countLayers()).toEqual([0, 0, 1, 1, 0, 0])
    await toggle.press("Space")
    expect(await countLayers()).toEqual([3, 3, 4, 4, 0, 0])
  })

  test("the light moves by pointer and by keyboard", async () => {
    const { page } = await open("/light/", options)
    const shadows = async () => {
      await waitForFrames(page)
      return [
        (await getComputedValues(page, ".lit"))[0],
        (await getComputedValues(page, "h1 [aria-hidden] span", "text-shadow"))[0],
      ]
    }
    const [built] = await shadows()
    await page.mouse.move(20, 20)
    const pointed = await shadows()
    await page.getByLabel("Light across").press("End")
    const keyed = await shadows()
    expect([built, ...pointed].map((css) => parseShadow(css).length)).toEqual([6, 8, 8])
    expect([pointed, keyed].flat().map((css) => Math.sign(parseShadow(css)[7].x))).toEqual([
      1, 1, -1, -1,
    ])
  })
})

describe.each([
  { width: 375, height: 667 },
  { width: 1280, height: 720 },
])("the first screen at %j", (viewport) => {
  async function expectWhole(element, reach = 0) {
    const { x, y, width, height } = await element.boundingBox()
    expect(Math.min(x, y, viewport.width - x - width)).toBeGreaterThan(0)
    expect(y + height + reach).toBeLessThan(viewport.height)
    return { x, y: y + height, width, height: 12 }
  }

  test("of the home page has a whole picture with its shadow", async () => {
    const { page } = await open("/", { viewport })
    const { y, blur } = parseShadow((await getComputedValues(page, ".picture"))[0]).at(-1)
    await expectWhole(page.locator(".picture").first(), y + blur)
  })

  test.each(["light", "dark"])(
    "of the page on auto has a picture and the switch, which makes a plain difference in %s mode",
    async (colorScheme) => {
      const { page } = await open("/auto/", { viewport, colorScheme })
      await waitForAdapting(page)
      const toggle = page.getByRole("switch", { name: "With auto" })
      await expectWhole(toggle)
      const clip = await expectWhole(page.locator("[data-smooth-shadow~=casts]").first(), 24)
      async function readColorBelow() {
        await waitForAdapting(page)
        const { channels } = await sharp(await page.screenshot({ clip })).stats()
        return channels.map(({ mean }) => mean)
      }
      const on = await readColorBelow()
      await toggle.click()
      const off = await readColorBelow()
      expect(Math.max(...on.map((mean, i) => Math.abs(mean - off[i])))).toBeGreaterThan(30)
    },
  )
})

test("the light follows the pointer again after the page was left from a slider", async () => {
  const { page } = await open("/404/")
  await page.getByRole("link", { name: "Light", exact: true }).click()
  await page.getByLabel("Light across").hover()
  await page.goBack()
  await page.getByLabel("Light across").waitFor({ state: "detached" })
  await page.mouse.move(20, 20)
  await page.goForward()
  await page.getByLabel("Light across").waitFor()
  const readDirectionAt = async (x) => {
    await page.mouse.move(x, 20)
    await waitForFrames(page)
    return Math.sign(parseShadow((await getComputedValues(page, ".lit"))[0]).at(-1).x)
  }
  expect([await readDirectionAt(10), await readDirectionAt(1200)]).toEqual([1, -1])
})

test("only the last button that copied says so", async () => {
  const { page } = await open("/", { permissions: ["clipboard-write"] })
  const buttons = page.locator(".setup .code button")
  for (const index of [0, 1]) {
    await buttons.nth(index).click()
    await buttons.nth(index).getByText("Copied").waitFor()
  }
  expect(await page.getByText("Copied").count()).toBe(1)
})

test("if the clipboard is refused, the code is selected, and the button says so", async () => {
  const { page } = await open("/")
  await page.evaluate("void (navigator.clipboard.writeText = () => Promise.reject(new Error()))")
  await page.getByRole("button", { name: "Copy Query" }).click()
  await page.getByText("Copy it by hand").waitFor()
  expect(await page.evaluate("String(getSelection())")).toContain("smoothShadow(")
})

test("a picture of the gallery lifts under the pointer, and its shadow shrinks with its cell", async () => {
  const { page } = await open("/", { reducedMotion: "reduce" })
  const readOffset = async () => parseShadow((await getComputedValues(page, ".picture"))[0])[2].y
  expect(await readOffset()).toBe(10)
  await page.locator(".picture").first().hover()
  expect(await readOffset()).toBe(14)
  await page.mouse.move(0, 0)
  await page.addStyleTag({ content: ".gallery li { width: 50px }" })
  expect(await readOffset()).toBeLessThan(6)
})

test("the keyboard reaches a picture's page, whose CSS is the shadow it shows", async () => {
  const { page } = await open("/", { permissions: ["clipboard-read", "clipboard-write"] })
  const link = page.getByRole("link", { name: /Aurora/ })
  for (let i = 0; i < 20 && !(await link.evaluate((a) => a === document.activeElement)); i++) {
    await page.keyboard.press("Tab")
  }
  await page.keyboard.press("Enter")
  await page.getByRole("button", { name: "Copy CSS" }).press("Enter")
  const copied = await page.evaluate(() => navigator.clipboard.readText())
  const shown = await getComputedValues(page, ".picture")
  await page.setContent(`<style>${copied}</style><div class="picture"></div>`)
  expect([shown[0].includes("px"), await getComputedValues(page, ".picture")]).toEqual([
    true,
    shown,
  ])
})

test("the switch gives a site preset and a token their dark shapes, and is remembered", async () => {
  const { page } = await open("/presets/")
  const visible = async (name) => {
    const [css] = await getComputedValues(page, `figure:has(code:text-is("${name}")) .picture`)
    return parseShadow(css)
      .filter((layer) => layer.opacity)
      .map(({ y, spread }) => [y, spread])
  }
  expect(await visible("outlined")).toHaveLength(4)
  expect(await visible("shadow.card")).toEqual([
    [2, 0],
    [24, -12],
  ])
  await page.getByRole("switch", { name: "Dark" }).click()
  await page.reload()
  expect(await visible("outlined")).toEqual([[0, 1]])
  expect(await visible("shadow.card")).toEqual([
    [0, 1],
    [8, 0],
  ])
})

test("the Dark switch follows the system until it is pressed", async () => {
  const { page } = await open("/404/", { colorScheme: "light" })
  await page.emulateMedia({ colorScheme: "dark" })
  await page.getByRole("switch", { name: "Dark", checked: true }).click({ timeout: 10_000 })
  expect(await page.evaluate("document.documentElement.style.colorScheme")).toBe("light")
})

test("on a phone, the navigation is one line", async () => {
  const { page } = await open("/404/", { viewport: PHONE })
  const tops = await page.locator("nav a:visible").evaluateAll((all) => all.map((a) => a.offsetTop))
  expect(tops).toEqual(Array(6).fill(tops[0]))
})

test("a dragged slider alone moves the light, and under reduced motion the page says why none does", async () => {
  const { page } = await open("/light/")
  const readLit = async () => (
    await waitForFrames(page),
    (await getComputedValues(page, ".lit"))[0]
  )
  const { x, y, width, height } = await page.getByLabel("Light across").boundingBox()
  await page.mouse.move(x + width / 2, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x + width + 100, y + height / 2, { steps: 4 })
  const atEnd = await readLit()
  await page.mouse.move(x + width + 200, y + 200, { steps: 4 })
  expect(await readLit()).toBe(atEnd)
  await page.mouse.up()

  await page.emulateMedia({ reducedMotion: "reduce" })
  const parts = [page.getByText("the light stands still"), page.getByLabel("Light across")]
  expect(await Promise.all(parts.map((part) => part.isVisible()))).toEqual([true, false])
})

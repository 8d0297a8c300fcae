import { drawSvgDisc } from "../../harness/sites/blog"
import { getComputedValues, DESKTOP, PHONE, waitForHydration } from "../../harness/browser/pages"
import { eventually } from "../../harness/process"
import { readFixture } from "../../harness/sites/site"
import {
  choose,
  findSlider,
  readLayers,
  STAGE,
  takeSnippet,
} from "../../harness/browser/playground"
import { withBrowser } from "../../harness/browser/with-browser"

const openDemo = withBrowser("public")

async function open(...args) {
  const opened = await openDemo(...args)
  await waitForHydration(opened.page)
  return opened
}

const shown = async (page) => [
  await getComputedValues(page, STAGE),
  await getComputedValues(page, STAGE, "filter"),
]

test.each([PHONE, DESKTOP])(
  "at %j it works by keyboard, and its URL brings the shadow back",
  async (viewport) => {
    const { page, errors } = await open("/playground/", { viewport })
    await page.getByRole("radio", { name: "soft" }).press("ArrowRight")
    expect(await readLayers(page)).toHaveLength(0)
    for (let i = 0; i < 2; i++) await page.keyboard.press("ArrowLeft")
    await findSlider(page, "Layers").press("ArrowLeft")
    expect(await readLayers(page)).toHaveLength(5)
    expect((await page.locator(STAGE).boundingBox()).y).toBeGreaterThanOrEqual(0)

    const before = await shown(page)
    await page.waitForURL(/layers=5/)
    await page.reload({ waitUntil: "networkidle" })
    expect(await shown(page)).toEqual(before)
    await choose(page, "Tokens")
    expect(JSON.parse(await page.innerText(".output pre")).shadow.picture.$value).toHaveLength(5)
    expect(errors).toEqual([])
  },
)

test("a visitor's own picture can be dropped anywhere, gets its shadow, and is sent nowhere", async () => {
  const { page } = await open("/playground/?source=vibrant")
  const requests = []
  page.on("request", (request) => requests.push(`${request.method()} ${request.url()}`))
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([new Uint8Array(bytes)], "logo.png"))
      return transfer
    },
    [...readFixture("logo-palette.png")],
  )
  await page.dispatchEvent("html", "drop", { dataTransfer })
  await eventually(
    async () => expect((await shown(page))[1][0]).toMatch(/^drop-shadow\(rgba\(32, 96, 20[789],/),
    10,
  )
  expect(requests.filter((request) => !request.startsWith("GET") || /logo/.test(request))).toEqual(
    [],
  )

  await page.setInputFiles("[type=file]", {
    name: "notes.jpg",
    mimeType: "image/jpeg",
    buffer: Buffer.from("x"),
  })
  await page.getByText("notes.jpg is not a picture").waitFor()
  await choose(page, "Dunes")
  expect(await page.getByRole("alert").allInnerTexts()).not.toContainEqual(
    expect.stringContaining("notes"),
  )
})

test("an own SVG is read, can be chosen twice, lasts for the visit, and is missed after a reload", async () => {
  const { page } = await open("/playground/?source=vibrant")
  const svg = {
    name: "disc.svg",
    mimeType: "image/svg+xml",
    buffer: Buffer.from(drawSvgDisc("teal")),
  }
  await page.setInputFiles("[type=file]", svg)
  await page.getByAltText("disc.svg").waitFor()
  expect(await page.inputValue("[type=file]")).toBe("")
  await page.getByText("The colour is approximate").waitFor()
  await page.waitForURL(/picture=own/)

  await page.getByRole("link", { name: "Post" }).click()
  await page.getByRole("heading", { name: "Shadows in a post" }).waitFor()
  await page.goBack()
  await page.getByAltText("disc.svg").waitFor()
  expect((await shown(page))[1][0]).toContain("drop-shadow(rgba(0, 128, 128")
  await page.reload()
  await page.getByText("Your picture is gone").waitFor()
  await page.getByRole("radio", { name: "Prism", checked: true }).click()
  expect(await page.getByText("Your picture is gone").count()).toBe(0)
})

test("an own picture can be chosen again after a sample, and a TIFF is refused", async () => {
  const { page } = await open("/playground/")
  await page.setInputFiles("[type=file]", "src/images/lagoon.jpg")
  await page.getByAltText("lagoon.jpg").waitFor()
  await choose(page, "Dunes")
  await choose(page, "Your picture")
  expect(await page.locator(STAGE).getAttribute("alt")).toBe("lagoon.jpg")

  const buffer = readFixture("logo-palette.png")
  await page.setInputFiles("[type=file]", { name: "scan.tiff", mimeType: "image/tiff", buffer })
  await page.getByText("The playground cannot read scan.tiff").waitFor()
  expect(await page.getAttribute("[type=file]", "accept")).not.toContain("tif")
})

test.each([
  { width: 375, height: 667 },
  { width: 667, height: 340 },
])("at %j, the preview stays in view and never covers the focus", async (viewport) => {
  const { page } = await open("/playground/", { viewport })
  await page.getByLabel("Or paste").focus()
  const covered = []
  for (let i = 0; i < 16; i++) {
    await page.keyboard.press("Shift+Tab")
    const [stage, focus] = await Promise.all(
      [".stage", ":focus"].map((each) => page.locator(each).boundingBox()),
    )
    expect(stage.y).toBeGreaterThanOrEqual(0)
    if (focus.y < stage.y + stage.height && focus.x + focus.width > stage.x) covered.push(i)
  }
  expect(covered).toEqual([])
})

test("a pasted shadow outlasts a preset, but not Start again", async () => {
  const { page } = await open("/playground/")
  await page.getByLabel("Or paste").fill("0 7px 9px red")
  await choose(page, "low")
  expect(await readLayers(page)).toHaveLength(3)
  await page.getByRole("button", { name: "Use the pasted shadow again" }).click()
  expect(await readLayers(page)).toMatchObject([{ y: 7 }])
  await page.getByRole("button", { name: "Start again" }).click()
  expect(await page.getByLabel("Or paste").inputValue()).toBe("")
})

test("an own JPEG gets the colours that a build finds", async () => {
  const { page } = await open("/playground/?source=dominant&picture=lagoon.jpg")
  await page.getByRole("radio", { name: "dominant", checked: true }).waitFor()
  const built = await readLayers(page)
  await page.setInputFiles("[type=file]", "src/images/lagoon.jpg")
  await page.getByAltText("lagoon.jpg").waitFor()
  expect(await readLayers(page)).toEqual(built)
})

test("typing in the paste box keeps the sliders' values, the output and the page's place", async () => {
  const { page } = await open("/playground/")
  await findSlider(page, "Down").fill("40")
  const box = page.getByLabel("Or paste")
  await box.focus()
  const place = await box.boundingBox()
  for (const key of "0 7px 9px") {
    await page.keyboard.type(key)
    expect([await page.isVisible(".output"), await box.boundingBox()]).toEqual([true, place])
  }
  await page.waitForURL(/css=/)
  expect([(await readLayers(page)).at(-1).y, await box.boundingBox()]).toEqual([7, place])
  await box.fill("")
  expect((await readLayers(page)).at(-1).y).toBe(40)
})

test("a wrong setting is named, and there is a way back", async () => {
  const { page, errors } = await open("/playground/?blurEasing=9&background=url(x)")
  expect(await page.getByRole("alert").allInnerTexts()).toContainEqual(
    expect.stringContaining("blurEasing is [9]"),
  )
  await page.getByRole("button", { name: "Start again" }).press("Enter")
  await page.waitForURL(/playground\/$/)
  expect(await readLayers(page)).toHaveLength(3)
  expect(await page.getByRole("radio", { name: "overall" }).isChecked()).toBe(true)
  expect(await page.locator(":focus").innerText()).toBe("Start again")
  expect(errors).toEqual([])
})

test("on a laptop, the preview stays in view with the paste box, even at the end of the page", async () => {
  const { page } = await open("/playground/", { viewport: { width: 1280, height: 720 } })
  await page.getByLabel("Or paste").focus()
  await page.evaluate("scrollTo(0, document.body.scrollHeight)")
  expect((await page.locator(".stage").boundingBox()).y).toBeGreaterThanOrEqual(0)
})

describe("while a picture is being read", () => {
  async function startReading() {
    const { page } = await open("/playground/", { viewport: PHONE })
    await page.evaluate(`const { decode } = HTMLImageElement.prototype
      const released = new Promise((done) => (window.release = done))
      HTMLImageElement.prototype.decode = function () { return released.then(() => decode.call(this)) }; 0`)
    await page.setInputFiles("[type=file]", "src/images/lagoon.jpg")
    await page.getByText("Reading lagoon.jpg").waitFor()
    return page
  }

  test("the page says so, and keeps a setting that changes", async () => {
    const page = await startReading()
    await findSlider(page, "Down").fill("40")
    await page.evaluate("release()")
    await page.getByAltText("lagoon.jpg").waitFor()
    expect([(await readLayers(page)).at(-1).y, await page.innerText(".stage")]).toEqual([40, ""])
  })

  test("a sample that is chosen stays", async () => {
    const page = await startReading()
    await choose(page, "Dunes")
    await page.evaluate(`new Promise((done) => { URL.revokeObjectURL = done; release() })`)
    expect(await page.getByRole("radio", { name: "Dunes" }).isChecked()).toBe(true)
  })
})

test("the overall colour, strength and responsive reach the preview, the query and the address", async () => {
  const { page } = await open("/playground/?source=vibrant", { viewport: PHONE })
  await choose(page, "overall")
  await findSlider(page, "Strength").fill("2")
  await page.getByLabel("Responsive").check()
  await page.waitForURL(/responsive=true/)
  await page.reload({ waitUntil: "networkidle" })
  expect(await page.innerText(".output pre")).toMatch(/OVERALL\s+strength: 2\s+responsive: true/)
  const { y, opacity } = (await readLayers(page)).at(-1)
  expect(y).toBeLessThan(100)
  expect(opacity).toBeCloseTo(0.3)
})

test("a visit starts from the recommended defaults, and a link with settings keeps its shadow", async () => {
  const { page } = await open("/playground/")
  expect(await takeSnippet(page, "Plugin options")).toMatch(
    /defaults: {\s+preset: "soft",\s+source: "overall",\s+responsive: true,\s+}/,
  )
  const linked = await open("/playground/?picture=dunes.jpg&y=40")
  expect((await readLayers(linked.page)).map(({ y }) => y)).toEqual([1.1, 2.7, 5, 8.9, 16.7, 40])
})

test("the Dark switch darkens the preview, and a control gives the shadow a dark form", async () => {
  const { page } = await open("/playground/")
  const light = await shown(page)
  await page.getByRole("switch", { name: "Dark" }).click()
  expect(await getComputedValues(page, ".stage", "background-color")).toEqual(["rgb(20, 20, 26)"])
  await page.getByLabel("Change the shadow in dark mode").check()
  expect(await shown(page)).not.toEqual(light)
  expect(await takeSnippet(page, "Query")).toContain('darkBackground: "#14141a"')
})

test("a cut-out without a shadow copies as none", async () => {
  const { page } = await open("/playground/?picture=balloon.png&preset=elevation-0&responsive=true")
  expect(await takeSnippet(page, "CSS")).toMatch(/box-shadow:\s+none !important/)
})

describe.each([{ width: 320, height: 568 }, DESKTOP])(
  "at %j, a message is in view, and whole",
  (viewport) => {
    async function expectInView(page, text) {
      const message = page.locator(".message", { hasText: text })
      await message.waitFor()
      const isSeen = (element) => {
        const { top, bottom, left } = element.getBoundingClientRect()
        const corners = [top + 3, bottom - 3].map((y) => document.elementFromPoint(left + 20, y))
        return (
          corners.every((each) => element.contains(each)) &&
          element.scrollHeight <= element.clientHeight
        )
      }
      await eventually(async () => expect(await message.evaluate(isSeen)).toBe(true), 3)
    }

    test("for a mistake in a pasted shadow", async () => {
      const { page } = await open("/playground/", { viewport })
      const long = "0 10px 15px -3px rgb(0 0 0 / 0.1), ".repeat(3)
      for (const [css, text] of [
        [
          `box-shadow: ${long}0 4px 6px -4px rgb(0 0 0 / 0.1`,
          /^css: a closing bracket "\)" is missing/,
        ],
        [
          `${long}0 4px 6em color-mix(in oklab, rebeccapurple 40%, transparent)`,
          /^css: cannot resolve "6em"/,
        ],
        [`${long.replaceAll(",", "")}`, /^css: .* is a second colour/],
        ["inset 0 2px 4px black", /^Every layer is inset/],
      ]) {
        await page.getByLabel("Or paste").fill(css)
        await expectInView(page, text)
      }
    })

    test("for a file that is refused after scrolling", async () => {
      const { page } = await open("/playground/", { viewport })
      await page.evaluate("scrollTo(0, document.body.scrollHeight)")
      await page.setInputFiles("[type=file]", {
        name: "a.pdf",
        mimeType: "application/pdf",
        buffer: Buffer.from("x"),
      })
      await expectInView(page, "cannot read a.pdf")
    })

    test("for a bad link", async () => {
      const { page } = await open("/playground/?preset=nonsense", { viewport })
      await expectInView(page, 'preset is "nonsense"')
      await page.getByRole("button", { name: "Reset the settings" }).click()
      expect(await readLayers(page)).toHaveLength(3)
    })

    test("for a shadow that no token can hold, which is not offered as code", async () => {
      const { page } = await open("/playground/?source=ambient&layers=20", { viewport })
      await choose(page, "Tokens")
      await expectInView(page, "limit of 64 layers")
      expect(await page.locator(".output pre").count()).toBe(0)
    })
  },
)

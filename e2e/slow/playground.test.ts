import { parseShadow } from "gatsby-plugin-smooth-shadow"
import { drawSvgDisc } from "../../harness/sites/blog"
import { getComputedValues, DESKTOP, PHONE } from "../../harness/browser/pages"
import { eventually } from "../../harness/process"
import { readFixture } from "../../harness/sites/site"
import { withBrowser } from "../../harness/browser/with-browser"

const open = withBrowser("public")
const STAGE = ".stage .picture"

const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check()
const slider = (page, name) => page.getByRole("slider", { name, exact: true })
const layers = async (page) => parseShadow((await getComputedValues(page, STAGE))[0])
const shown = async (page) => [
  await getComputedValues(page, STAGE),
  await getComputedValues(page, STAGE, "filter"),
]

test.each([PHONE, DESKTOP])(
  "at %j it works by keyboard, and its URL brings the shadow back",
  async (viewport) => {
    const { page, errors } = await open("/playground/", { viewport })
    await page.getByRole("radio", { name: "smooth" }).press("ArrowLeft")
    expect(await layers(page)).toHaveLength(2)
    await page.keyboard.press("ArrowRight")
    await slider(page, "Layers").press("ArrowLeft")
    expect(await layers(page)).toHaveLength(5)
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
  const { page } = await open("/playground/")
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
  const { page } = await open("/playground/")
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

test.each(["low", "smooth"])(
  "the preset %s empties the paste box of invalid text",
  async (name) => {
    const { page } = await open("/playground/")
    await page.getByLabel("Or paste").fill("no shadow")
    await page.getByRole("radio", { name, exact: true }).click()
    expect(await page.getByLabel("Or paste").inputValue()).toBe("")
  },
)

test("an own JPEG gets the colours that a build finds", async () => {
  const { page } = await open("/playground/?source=dominant&picture=lagoon.jpg")
  const built = await layers(page)
  await page.setInputFiles("[type=file]", "src/images/lagoon.jpg")
  await page.getByAltText("lagoon.jpg").waitFor()
  expect(await layers(page)).toEqual(built)
})

test("typing in the paste box keeps the sliders' values, the output and the page's place", async () => {
  const { page } = await open("/playground/")
  await slider(page, "Down").fill("40")
  const box = page.getByLabel("Or paste")
  await box.focus()
  const place = await box.boundingBox()
  for (const key of "0 7px 9px") {
    await page.keyboard.type(key)
    expect([await page.isVisible(".output"), await box.boundingBox()]).toEqual([true, place])
  }
  await page.waitForURL(/css=/)
  expect([(await layers(page)).at(-1).y, await box.boundingBox()]).toEqual([7, place])
  await box.fill("")
  expect((await layers(page)).at(-1).y).toBe(40)
})

test("a wrong setting is named, and there is a way back", async () => {
  const { page, errors } = await open("/playground/?blurEasing=9&background=url(x)")
  expect(await page.getByRole("alert").allInnerTexts()).toContainEqual(
    expect.stringContaining("blurEasing is [9]"),
  )
  await page.getByRole("button", { name: "Start again" }).press("Enter")
  await page.waitForURL(/playground\/$/)
  expect(await layers(page)).toHaveLength(6)
  expect(await page.getByRole("radio", { name: "vibrant" }).isChecked()).toBe(true)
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
    await slider(page, "Down").fill("40")
    await page.evaluate("release()")
    await page.getByAltText("lagoon.jpg").waitFor()
    expect([(await layers(page)).at(-1).y, await page.innerText(".stage")]).toEqual([40, ""])
  })

  test("a sample that is chosen stays", async () => {
    const page = await startReading()
    await choose(page, "Dunes")
    await page.evaluate(`new Promise((done) => { URL.revokeObjectURL = done; release() })`)
    expect(await page.getByRole("radio", { name: "Dunes" }).isChecked()).toBe(true)
  })
})

test("the overall colour, strength and responsive reach the preview, the query and the address", async () => {
  const { page } = await open("/playground/", { viewport: PHONE })
  await choose(page, "overall")
  await slider(page, "Strength").fill("2")
  await page.getByLabel("Responsive").check()
  await page.waitForURL(/responsive=true/)
  await page.reload({ waitUntil: "networkidle" })
  expect(await page.innerText(".output pre")).toMatch(/OVERALL\s+strength: 2\s+responsive: true/)
  const { y, opacity } = (await layers(page)).at(-1)
  expect(y).toBeLessThan(40)
  expect(opacity).toBeCloseTo(0.3)
})

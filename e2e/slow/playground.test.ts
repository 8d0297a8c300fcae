import { parseShadow } from "gatsby-plugin-smooth-shadow"
import { findShadowsInHtml } from "../../harness/blog"
import { getComputedValues, DESKTOP, PHONE } from "../../harness/pages"
import { eventually } from "../../harness/process"
import {
  readDemoPicture,
  readFixture,
  IMAGE_PLUGINS,
  createQueryPage,
  Site,
} from "../../harness/site"
import { withBrowser } from "../../harness/with-browser"

const open = withBrowser("public")
const STAGE = ".stage .picture"

const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check()
const slider = (page, name) => page.getByRole("slider", { name, exact: true })
const layers = async (page) => parseShadow((await getComputedValues(page, STAGE))[0])
const shown = async (page) => [
  await getComputedValues(page, STAGE),
  await getComputedValues(page, STAGE, "filter"),
]

test("the queries and options that it offers give, in a real build, the shadows that it showed", async () => {
  const { page } = await open("/playground/")
  const steps = [
    async () => {
      await choose(page, "ambient")
      await choose(page, "night")
      await slider(page, "Down").fill("40")
      await page.click("summary")
      await slider(page, "Blur y1").fill("0.5")
      await page.getByLabel("Innermost layer darkest").check()
    },
    async () => {
      await choose(page, "Balloon")
      await choose(page, "vibrant")
      await choose(page, "medium")
      await slider(page, "Angle").fill("45")
    },
    async () => {
      await choose(page, "Dunes")
      await page
        .getByLabel("Or paste")
        .fill("box-shadow:\n  0 1px 2px #0003, /* soft */\n  0 2rem 3rem -1rem #0008;")
    },
    async () => {
      await choose(page, "Teapot")
      await choose(page, "white")
      await choose(page, "ambient")
      await choose(page, "glow")
      await slider(page, "Picture size").fill("120")
      await page.getByLabel("Outline").check()
      expect((await layers(page))[0]).toMatchObject({ spread: 1, blur: 0 })
    },
  ]
  const offered = async (form) => (await choose(page, form), page.innerText(".output pre"))
  const offers = []
  for (const step of steps) {
    await step()
    const { options } = new Function(`return ${await offered("Plugin options")}`)()
    offers.push({ options, query: await offered("Query"), shadow: await shown(page) })
  }
  const { options } = offers[2]
  const [entry, element] = [await offered("Markdown"), await offered("StaticImage")]
  const autoOptions = new Function(`return ${await offered("Auto")}`)().options
  // Without its arguments, this query must get the same shadow from the options.
  const bare = offers[2].query.replace(/smoothShadow\([^]*\) \{/, "smoothShadow {")

  const images = Object.fromEntries(
    ["prism.jpg", "balloon.png", "dunes.jpg", "teapot.jpg"].map((name) => [
      `images/${name}`,
      readDemoPicture(name),
    ]),
  )
  const remark = {
    resolve: "gatsby-transformer-remark",
    options: {
      plugins: [
        { resolve: "gatsby-remark-images", options: { maxWidth: 120 } },
        new Function(`return ${entry}`)(),
      ],
    },
  }
  const site = await Site.create(
    {
      ...images,
      "src/images/teapot.jpg": readDemoPicture("teapot.jpg"),
      "images/post.md": "![](teapot.jpg)",
      "src/pages/post.js": createQueryPage("{ markdownRemark { html } }"),
      "src/pages/auto.js": `import * as React from "react"
        import { StaticImage } from "gatsby-plugin-image"
        export default function Page() { return <StaticImage src="../../images/teapot.jpg" alt="" width={120} /> }`,
      "src/pages/static.js": `import * as React from "react"
        import { StaticImage } from "gatsby-plugin-image"
        export default function Page() { return ${element} }`,
    },
    {},
    [...IMAGE_PLUGINS, remark],
  )
  const builds = [
    [autoOptions, offers],
    [options, [{ ...offers[2], query: bare }]],
  ]
  for (const [pluginOptions, pages] of builds) {
    site.write({ "options.json": pluginOptions })
    pages.forEach(({ query }, i) =>
      site.write({
        [`src/pages/p${i}.js`]: createQueryPage("QUERY").replace("QUERY", () => query),
      }),
    )
    await site.build()
    for (const [i, { shadow }] of pages.entries()) {
      const { style } = site.data(`p${i}`).file.childImageSharp.smoothShadow
      await page
        .locator(STAGE)
        .evaluate((picture, style) => Object.assign(picture.style, style), style)
      expect(await shown(page)).toEqual(shadow)
    }
    if (pages !== offers) continue
    const { boxShadow } = site.data("p3").file.childImageSharp.smoothShadow.style
    const html = site.data("post").markdownRemark.html + site.read("public/static/index.html")
    expect(findShadowsInHtml(html)).toEqual([boxShadow, boxShadow])
    expect(site.read("public/auto/index.html")).toContain(`--smooth-shadow:${boxShadow}`)
  }
  expect(new Set(offers.map(({ shadow }) => String(shadow))).size).toBe(4)
})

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

test("a visitor's own picture gets its shadow, and is sent nowhere", async () => {
  const { page } = await open("/playground/")
  const requests = []
  page.on("request", (request) => request.url().startsWith("blob:") || requests.push(request.url()))
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([new Uint8Array(bytes)], "logo.png"))
      return transfer
    },
    [...readFixture("logo-palette.png")],
  )
  await page.dispatchEvent(".stage", "drop", { dataTransfer })
  await eventually(
    async () => expect((await shown(page))[1][0]).toContain("drop-shadow(rgba(32, 96, 208"),
    10,
  )
  expect(requests).toEqual([])

  await page.setInputFiles("[type=file]", {
    name: "notes.jpg",
    mimeType: "image/jpeg",
    buffer: Buffer.from("x"),
  })
  await page.getByText("notes.jpg is not a picture").waitFor()
})

test("a wrong setting is named, and there is a way back", async () => {
  const { page, errors } = await open("/playground/?blurEasing=9&background=url(x)")
  expect(await page.getByRole("alert").allInnerTexts()).toContainEqual(
    expect.stringContaining("blurEasing is [9]"),
  )
  await page.getByRole("button", { name: "Start again" }).click()
  expect(await layers(page)).toHaveLength(6)
  expect(errors).toEqual([])
})

import { parseShadow, smoothShadow } from "gatsby-plugin-smooth-shadow"
import { bundle } from "../../harness/browser/bundle"
import { readExamples } from "../../harness/markdown"
import { getComputedValues, waitForFrames } from "../../harness/browser/pages"
import { run } from "../../harness/process"
import { createScratchFolder } from "../../harness/scratch"
import { withBrowser } from "../../harness/browser/with-browser"

const open = withBrowser()
const { boxShadow } = smoothShadow("#102040", { darkBackground: "#14141a" })
const ON_LIGHT = smoothShadow("#102040").color
const ON_DARK = smoothShadow("#102040", { background: "#14141a" }).color
const PICTURE = `<div id="picture" style="box-shadow: ${boxShadow}"></div>`

const recipe = (language, word) =>
  readExamples(language, "docs/recipes.md").find(({ code }) => code.includes(word)).code

async function tintOn(page) {
  await waitForFrames(page)
  return parseShadow((await getComputedValues(page, "#picture"))[0])[0].color
}

test("the system recipe follows the visitor's setting", async () => {
  const { page } = await open()
  await page.setContent(`<style>${recipe("css", "light dark")}</style>${PICTURE}`)
  const light = await tintOn(page)
  await page.emulateMedia({ colorScheme: "dark" })
  expect([light, await tintOn(page)]).toEqual([ON_LIGHT, ON_DARK])
  expect(ON_LIGHT).not.toBe(ON_DARK)
})

test.each([
  ["html", "class"],
  ["html", "data-theme"],
  ["body", "class"],
])("the toggle recipe follows <%s %s>, and not the system", async (element, attribute) => {
  const { page } = await open("/", { colorScheme: "dark" })
  await page.setContent(`<style>${recipe("css", "data-theme")}</style>${PICTURE}`)
  const light = await tintOn(page)
  await page.locator(element).evaluate((node, name) => node.setAttribute(name, "dark"), attribute)
  expect([light, await tintOn(page)]).toEqual([ON_LIGHT, ON_DARK])
})

test.each([
  ["0.15.7", "ThemeProvider"],
  ["0.17.4", "ThemeUIProvider"],
])("the recipe for Theme UI follows its colour mode, in %s", async (version, provider) => {
  const folder = createScratchFolder({ "package.json": {}, "theme.js": recipe("js", "theme-ui") })
  await run(
    `npm install --prefer-offline --no-audit --legacy-peer-deps theme-ui@${version} @emotion/react@11 @mdx-js/react@1`,
    folder,
  )
  const app = `import React from "react"
    import { createRoot } from "react-dom/client"
    import { ${provider} as Provider, useColorMode } from "${folder}/node_modules/theme-ui"
    import theme from "${folder}/theme.js"
    function Toggle() {
      const [mode, setMode] = useColorMode()
      return <button onClick={() => setMode(mode === "dark" ? "light" : "dark")}>Mode</button>
    }
    createRoot(app).render(<Provider theme={{ ...theme, config: { useLocalStorage: false } }}><Toggle /></Provider>)`
  const { page } = await open()
  await page.setContent(`<div id="app"></div>${PICTURE}`)
  await page.addScriptTag({ content: bundle(app) })
  const tints = []
  for (let i = 0; i < 3; i++) {
    await page.getByRole("button").waitFor()
    tints.push(await tintOn(page))
    await page.getByRole("button").click()
  }
  expect(tints).toEqual([ON_LIGHT, ON_DARK, ON_LIGHT])
})

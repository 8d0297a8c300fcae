import type { Page } from "playwright-core"
import { bundle } from "./bundle"

const code = bundle(
  `import * as library from "gatsby-plugin-smooth-shadow"; window.library = library`,
)

/** Gives the page the global `library`. Fitting filters is many times slower inside Jest's sandbox. */
export async function addLibrary(page: Page): Promise<void> {
  await page.addScriptTag({ content: code })
}

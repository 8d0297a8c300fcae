import { readFileSync } from "node:fs"
import type { Browser, BrowserContextOptions, Page } from "playwright-core"

export const PHONE = { width: 360, height: 740 }
export const DESKTOP = { width: 1280, height: 800 }

/** Opens a page, and collects the errors that it throws or logs. */
export async function visit(
  browser: Browser,
  url: string,
  options: BrowserContextOptions = {},
): Promise<{ page: Page; errors: string[] }> {
  const page = await browser.newPage({ viewport: DESKTOP, ...options })
  const errors: string[] = []
  page.on("pageerror", (error) => errors.push(error.message))
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()))
  if (url !== "about:blank") await page.goto(url, { waitUntil: "networkidle" })
  return { page, errors }
}

export async function findAxeViolations(page: Page): Promise<string[]> {
  await page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"))
  return page.evaluate(
    "axe.run().then(({ violations }) => violations.map((v) => `${v.id}: ${v.nodes[0].html}`))",
  )
}

export function getComputedValues(
  page: Page,
  selector: string,
  property = "box-shadow",
): Promise<string[]> {
  return page
    .locator(selector)
    .evaluateAll(
      (all, name) => all.map((each) => getComputedStyle(each).getPropertyValue(name)),
      property,
    )
}

/** Resolves once what is pending has been drawn. */
export async function waitForFrames(page: Page): Promise<void> {
  await page.evaluate(
    "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => requestAnimationFrame(done))))",
  )
}

/** Resolves once React has taken over a page of Gatsby's, and has run its effects. */
export async function waitForHydration(page: Page): Promise<void> {
  await page.waitForFunction('Object.keys(document.querySelector("main")).length')
  await waitForFrames(page)
}

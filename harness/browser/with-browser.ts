import { afterAll, beforeAll } from "@jest/globals"
import type { Browser, BrowserContextOptions } from "playwright-core"
import { launchChromium } from "./launch"
import { visit } from "./pages"
import { serveFolder } from "./static-server"

type Open = (path?: string, options?: BrowserContextOptions) => ReturnType<typeof visit>

/** Gives a test file one Chromium, which opens the pages of a folder, or else a blank one. */
export function withBrowser(folder?: string): Open {
  let browser: Browser
  let server: Awaited<ReturnType<typeof serveFolder>> | undefined
  beforeAll(async () => {
    browser = await launchChromium()
    if (folder) server = await serveFolder(folder)
  })
  afterAll(async () => {
    server?.close()
    await browser?.close()
  })
  return async (path = "/", options) => {
    // A test has one page at a time, so the last one's painting does not slow the next.
    for (const context of browser.contexts()) await context.close()
    return visit(browser, server ? server.url + path : "about:blank", options)
  }
}

import { afterAll, beforeAll } from "@jest/globals"
import type { BrowserContextOptions, Page } from "playwright-core"
import { waitForAdapting } from "./auto-site"
import { runAsBuild } from "./fake-gatsby"
import { startLayoutServer, type Layout, type LayoutServer } from "./layout-server"
import { withBrowser } from "./with-browser"

interface ShowOptions extends BrowserContextOptions {
  /** Runs on the blank page, before the layout is opened in it. */
  prepare?(page: Page): unknown
}

type Show = (layout: Layout, options?: ShowOptions) => Promise<{ page: Page; errors: string[] }>

/** Gives a test file a function that opens a layout in Chromium, and waits until the script is done with it. */
export function withLayouts(): Show {
  const open = withBrowser()
  let server: LayoutServer
  runAsBuild()
  beforeAll(async () => void (server = await startLayoutServer()))
  afterAll(() => server?.close())
  return async (layout, { prepare, ...options } = {}) => {
    const [url, opened] = await Promise.all([server.add(layout), open("/", options)])
    await prepare?.(opened.page)
    await opened.page.goto(url)
    if (options.javaScriptEnabled !== false) await waitForAdapting(opened.page)
    return opened
  }
}

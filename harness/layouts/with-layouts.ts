import { afterAll, afterEach, beforeAll, expect } from "@jest/globals"
import type { BrowserContextOptions, Page } from "playwright-core"
import { waitForAdapting } from "../sites/auto-site"
import { runAsBuild } from "../unit/run-as-build"
import { startLayoutServer, type Layout, type LayoutServer } from "./layout-server"
import { withBrowser } from "../browser/with-browser"

interface ShowOptions extends BrowserContextOptions {
  /** Runs on the blank page, before the layout is opened in it. */
  prepare?(page: Page): unknown
}

type Opened = { page: Page; errors: string[] }
type Show = (layout: Layout, options?: ShowOptions) => Promise<Opened>

/**
 * Gives a test file a function that opens a layout in Chromium, and waits until the script is done with it.
 * An error in the page fails the test, unless the test takes it out of `errors`.
 */
export function withLayouts(): Show {
  const open = withBrowser()
  let server: LayoutServer
  runAsBuild()
  beforeAll(async () => void (server = await startLayoutServer()))
  afterAll(() => server?.close())
  let plainPage: Opened | undefined
  let opened: Opened | undefined
  const errors: string[] = []
  const collectErrors = (): void => void errors.push(...(opened?.errors.splice(0) ?? []))
  afterEach(() => {
    collectErrors()
    expect(
      errors.splice(0).filter((error) => !error.startsWith("Failed to load resource")),
    ).toEqual([])
  })
  return async (layout, given) => {
    const { prepare, ...options } = given ?? {}
    // A new page takes longer than most layouts, so one is reused while no test asks for another kind.
    collectErrors()
    opened = given ? await open("/", options) : (plainPage ?? (await open()))
    plainPage = given ? undefined : opened
    await prepare?.(opened.page)
    await opened.page.goto(await server.add(layout))
    if (options.javaScriptEnabled !== false) await waitForAdapting(opened.page)
    return opened
  }
}

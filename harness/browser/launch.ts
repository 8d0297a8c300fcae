import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { chromium, type Browser, type BrowserContext, type LaunchOptions } from "playwright-core"

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"]

export function findChromium(): string {
  const named = process.env.CHROMIUM_PATH
  const folders = (process.env.PATH ?? "").split(delimiter)
  const candidates = named
    ? [named]
    : [
        ...NAMES.flatMap((name) => folders.map((folder) => join(folder, name))),
        "/Applications/Chromium.app/Contents/MacOS/Chromium",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      ]
  const found = candidates.find((path) => existsSync(path))
  if (found) return found
  throw new Error(
    `${named ? `CHROMIUM_PATH is ${named}, which does not exist.` : "No Chromium is on PATH."} ` +
      `Install it with "sudo apt-get update && sudo apt-get install -y chromium" (Debian) or ` +
      `"brew install --cask google-chrome" (macOS), or set CHROMIUM_PATH to its executable.`,
  )
}

function getLaunchOptions(): LaunchOptions {
  return {
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  }
}

/** Its pages are like those of a private window, whose cache is small and lies in memory. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch(getLaunchOptions())
}

/** Its pages have a cache on disk, as a visitor's have. */
export function launchChromiumWithProfile(folder: string): Promise<BrowserContext> {
  return chromium.launchPersistentContext(folder, getLaunchOptions())
}

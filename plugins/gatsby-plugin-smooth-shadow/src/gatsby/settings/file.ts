import { readFile, writeFile } from "node:fs/promises"
import { join } from "node:path"
import type { GatsbyCache } from "gatsby"
import type { SiteSettings } from "./load"

// Webpack modules that hold a shadow depend on this file, as queries depend on the settings node.
// So they are compiled again when the settings or the stamp change.

export function getSettingsPath({ directory }: GatsbyCache): string {
  return join(directory, "settings.json")
}

export async function writeSettingsFile(
  cache: GatsbyCache,
  settings: SiteSettings,
  stamp: string,
): Promise<void> {
  const path = getSettingsPath(cache)
  const json = JSON.stringify({ settings, stamp })
  if ((await readFile(path, "utf8").catch(() => "")) !== json) await writeFile(path, json)
}

export async function readSettingsFile(cache: GatsbyCache): Promise<SiteSettings> {
  return (JSON.parse(await readFile(getSettingsPath(cache), "utf8")) as { settings: SiteSettings })
    .settings
}

import { resolve } from "node:path"
import type { Node } from "gatsby"
import { getLayersOnPage } from "../shadow/cast"
import { toPicture } from "../shadow/display/picture"
import { resolveOptions } from "../shadow/display/shown"
import { roundLayer, type Layer } from "../shadow/layer"
import { listPresetNames, resolveShape } from "../shadow/shape/resolve"
import { createUniqueName } from "../tokens/names"
import { saveFiles } from "../tokens/save"
import { toTokens } from "../tokens/write"
import type { Api } from "./state"
import { fileToImage } from "./analysis/image"
import { getAnalysis } from "./analysis/request"
import { planSiteShadow } from "./shadows/plan"
import type { TokenOptions } from "./settings/options"
import type { SiteSettings } from "./settings/load"
import { listInputPaths } from "./settings/token-sources"

type Entry = { name: string; light: Layer[]; dark: Layer[] }

/** The dark page on which image shadows are cast, when the site's defaults set no `darkBackground`. */
const DARK_PAGE = "#14141a"

const SELECTORS = { light: ":root", dark: '.dark, [data-theme="dark"]' }

function listPresetEntries({ catalog }: SiteSettings): Entry[] {
  return listPresetNames(catalog).map((preset) => {
    const { light, dark = light } = resolveShape({ preset }, catalog)
    return { name: `preset.${preset}`, light: light.map(roundLayer), dark: dark.map(roundLayer) }
  })
}

function listImageEntries(api: Api, settings: SiteSettings): Promise<Entry[]> {
  const plan = planSiteShadow(settings, {})
  const darkPage = plan.settings.darkBackground?.hex ?? DARK_PAGE
  const shown = resolveOptions(plan.settings)

  async function createEntry(file: Node): Promise<Entry> {
    const image = { ...fileToImage(file), view: shown.view }
    const picture = toPicture((await getAnalysis(api, image, settings.onError)).colors, shown)
    const path = String(file.relativePath).normalize()
    const name = createUniqueName(
      path.replace(/\.\w+$/, ""),
      `${String(file.sourceInstanceName)}/${path}`,
    )
    const light = getLayersOnPage(plan, picture)
    return { name: `image.${name}`, light, dark: getLayersOnPage(plan, picture, darkPage) }
  }
  const files = api
    .getNodesByType("ImageSharp")
    .flatMap(({ parent }) => api.getNode(parent ?? "") ?? [])
  return Promise.all(files.map(createEntry))
}

export async function writeTokenFiles(
  api: Api,
  settings: SiteSettings,
  tokens: TokenOptions = {},
): Promise<void> {
  if (!tokens.write) return
  const images = tokens.write.images ? await listImageEntries(api, settings) : []
  const entries = [...listPresetEntries(settings), ...images]

  const files: Record<string, string> = {}
  for (const scheme of ["light", "dark"] as const) {
    const shadows = Object.fromEntries(entries.map((entry) => [entry.name, entry[scheme]]))
    const stem = `smooth-shadow.${scheme}`
    files[`${stem}.tokens.json`] = toTokens(shadows)
    files[`${stem}.string.json`] = toTokens(shadows, { format: "string" })
    files[`${stem}.css`] = toTokens(shadows, { format: "css", selector: SELECTORS[scheme] })
  }
  await saveFiles(
    resolve(tokens.write.directory),
    files,
    listInputPaths(tokens, api.state.tokenFilesRead),
  )
}

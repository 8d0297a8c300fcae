import { readFile } from "node:fs/promises"
import { dirname, resolve } from "node:path"
import type { NodePluginArgs } from "gatsby"
import { getMessage } from "../../../input/errors"
import { castShadow } from "../../../shadow/result"
import { createDigest } from "../../analysis/digest"
import type { Image } from "../../analysis/image"
import { overrideDisplay } from "../../shown/combine"
import { readSharpDisplay } from "../../shown/sharp"
import { getDistPath, listEntries } from "../../internals/plugins"
import { isAutoOn } from "../../settings/auto-options"
import { getSettingsPath } from "../../settings/file"
import { PLUGIN } from "../../settings/options"
import { toInlineStyle } from "../../shadows/inline-style"
import { planSiteShadow } from "../../shadows/plan"
import { prepareShadow } from "../../shadows/prepare"
import type { SiteContext } from "../../shadows/site-context"
import { addLoader } from "../../webpack/add-loader"
import { getAutoStyle } from "../auto-style"
import type { Feature } from "../feature"
import { warnOnError } from "../mistakes"
import { readRequest, REQUEST, type StyleRequest } from "./request"

function hasStaticImage(api: NodePluginArgs): boolean {
  return listEntries(api, "gatsby-plugin-image").length > 0
}

/** gatsby-plugin-image has downloaded a remote `src` by now, and made a node of it. */
function resolveImagePath(api: NodePluginArgs, { component, src }: StyleRequest): string {
  if (!/^https?:\/\//.test(src)) return resolve(dirname(component), src)
  const download = ["StaticImage", "File"]
    .flatMap((type) => api.getNodesByType(type))
    .find(({ url }) => url === src)
  if (!download) throw new Error("gatsby-plugin-image did not download the image.")
  return resolve(String(download.absolutePath))
}

/** Hashes the file itself, because in `gatsby develop` webpack may run before Gatsby updates the node. */
async function readImage(path: string): Promise<Image> {
  // The analysis reports a file that cannot be read.
  const bytes = await readFile(path).catch(() => undefined)
  return {
    digest: createDigest(bytes ?? Buffer.from(path)),
    name: path,
    source: { path, size: bytes?.length },
  }
}

async function castStyle(site: SiteContext, image: Image, request: StyleRequest): Promise<object> {
  const { options, props, isShaped, isAuto } = request
  const { display, hints } = readSharpDisplay(site.api, props)
  const shown = { display, hints: { ...hints, isShaped } }
  if (isAuto) return getAutoStyle(site, image, shown)
  const { plan, colors } = await prepareShadow(
    site,
    image,
    planSiteShadow(site.settings, options),
    overrideDisplay(shown, options),
  )
  return toInlineStyle(castShadow(plan, colors))
}

export const staticImage: Feature = {
  configureBabel(api) {
    if (!hasStaticImage(api)) return
    const options = {
      settingsFile: getSettingsPath(api.cache),
      isAutoOn: isAutoOn(api),
      // Babel's cache outlives an upgrade, and its key holds a plugin's options but not its code.
      version: listEntries(api, PLUGIN).at(-1)?.version,
    }
    api.actions.setBabelPlugin({ name: getDistPath(api, PLUGIN, "gatsby-babel.js"), options })
  },
  configureWebpack(api) {
    if (!hasStaticImage(api)) return
    addLoader(api, { resourceQuery: REQUEST }, async ({ loader, loadSite }) => {
      const request = readRequest(loader.resourceQuery)
      const site = await loadSite()
      async function getStyle(): Promise<object> {
        const path = resolveImagePath(api, request)
        loader.addDependency(path)
        return castStyle(site, await readImage(path), request)
      }
      const culprit = `StaticImage in ${request.component}`
      try {
        const style = await (request.isAuto ? warnOnError(site, culprit, getStyle()) : getStyle())
        return JSON.stringify(style ?? {})
      } catch (error) {
        throw new Error(`${culprit}: ${getMessage(error)}`, { cause: error })
      }
    })
  },
}

import { readFile } from "node:fs/promises"
import { dirname, resolve } from "node:path"
import type { NodePluginArgs } from "gatsby"
import { BOX_PROPERTY, PENDING } from "../../../auto/shared/names"
import { getMessage } from "../../../input/errors"
import { castShadow } from "../../../shadow/result"
import { createDigest } from "../../analysis/digest"
import type { Image } from "../../analysis/image"
import { applyOwnOptions } from "../../shown/combine"
import { readSharpPicture } from "../../shown/sharp"
import { getDistPath, listEntries } from "../../internals/plugins"
import { isAutoOn } from "../../settings/auto-options"
import { getSettingsPath } from "../../settings/file"
import { PLUGIN } from "../../settings/options"
import { toInlineStyle } from "../../shadows/inline-style"
import { planSiteShadow } from "../../shadows/plan"
import { preparePicture } from "../../shadows/prepare"
import type { SiteContext } from "../../settings/site-context"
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

async function castStyle(site: SiteContext, file: Image, request: StyleRequest): Promise<object> {
  const { options, props, outline, isAuto } = request
  // The script of `auto` reads an unknown outline from the page. Elsewhere a filter follows whatever it is.
  const waitsForScript = outline === "unknown" && isAuto && site.settings.auto?.adapts
  const image = {
    ...file,
    isShaped: outline === "shaped" || (outline === "unknown" && !waitsForScript),
  }
  const shown = readSharpPicture(site, image, props)
  if (isAuto) {
    const style = await getAutoStyle(site, image, () => shown)
    return waitsForScript && style[BOX_PROPERTY] ? { ...style, [PENDING]: "1" } : style
  }
  const { picture } = await preparePicture(site, image, applyOwnOptions(shown, image, options))
  return toInlineStyle(castShadow(planSiteShadow(site.settings, options), picture))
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

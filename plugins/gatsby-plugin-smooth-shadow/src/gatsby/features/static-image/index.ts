import { readFile } from "node:fs/promises"
import { dirname, resolve } from "node:path"
import type { NodePluginArgs } from "gatsby"
import { getMessage } from "../../../input/errors"
import { createDigest } from "../../analysis/digest"
import type { Image } from "../../analysis/image"
import { getDistPath, listEntries } from "../../internals/plugins"
import { isAutoOn } from "../../settings/auto-options"
import { getSettingsPath } from "../../settings/file"
import { PLUGIN } from "../../settings/options"
import { warnOnError, toInlineStyle, getShadow } from "../../get-shadow"
import { addLoader } from "../../webpack/add-loader"
import { getAutoStyle } from "../auto-style"
import type { Feature } from "../feature"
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

export const staticImage: Feature = {
  configureBabel(api) {
    if (!hasStaticImage(api)) return
    const options = { settingsFile: getSettingsPath(api.cache), isAutoOn: isAutoOn(api) }
    api.actions.setBabelPlugin({ name: getDistPath(api, PLUGIN, "gatsby-babel.js"), options })
  },
  configureWebpack(api) {
    if (!hasStaticImage(api)) return
    addLoader(api, { resourceQuery: REQUEST }, async ({ loader, loadSite }) => {
      const request = readRequest(loader.resourceQuery)
      const { options, hints } = request
      const site = await loadSite()
      async function getStyle(): Promise<object> {
        const path = resolveImagePath(api, request)
        loader.addDependency(path)
        const image = await readImage(path)
        return request.isAuto
          ? getAutoStyle(site, image, { ...options, ...site.settings.auto?.options }, hints)
          : toInlineStyle(await getShadow(site, image, options, hints))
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

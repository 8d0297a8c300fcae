import { existsSync, writeFileSync } from "node:fs"
import { join, resolve } from "node:path"
import type { Node, NodePluginArgs } from "gatsby"
import { isImageFile } from "../../analysis/image"
import { onNodeChange } from "../../internals/run"
import { hasRemarkEntry } from "../../settings/remark-entries"
import { addLoader } from "../../webpack/add-loader"
import type { Feature } from "../feature"
import { fillPost } from "./fill-post"
import { hasMarker } from "./marker"

const MARKDOWN_PLUGIN = "gatsby-plugin-mdx"

/**
 * In `gatsby develop`, webpack may see a replaced picture before Gatsby has updated its node. This
 * file is written when it has, which compiles the post once more.
 */
function getStampPath(api: NodePluginArgs, file: Node): string {
  return join(api.cache.directory, `${api.createContentDigest(file.id)}.stamp`)
}

export const mdx: Feature = {
  configureWebpack(api) {
    if (!hasRemarkEntry(api, MARKDOWN_PLUGIN)) return
    addLoader(api, { test: /\.mdx?$/ }, async ({ loader, source, loadSite }) => {
      if (!hasMarker(source)) return source
      function getFile(id: string): Node | undefined {
        const file = api.getNode(id)
        if (!file) return undefined
        const stamp = getStampPath(api, file)
        loader.addDependency(resolve(String(file.absolutePath)))
        if (existsSync(stamp)) loader.addDependency(stamp)
        else loader.addMissingDependency(stamp)
        return file
      }
      return fillPost(
        await loadSite(),
        { markdownPlugin: MARKDOWN_PLUGIN, name: loader.resourcePath, getFile },
        source,
      )
    })
  },
  watch(api) {
    if (!hasRemarkEntry(api, MARKDOWN_PLUGIN)) return
    onNodeChange(api, (node) => {
      if (node?.internal.type === "File" && isImageFile(node))
        writeFileSync(getStampPath(api, node), node.internal.contentDigest)
    })
  },
}

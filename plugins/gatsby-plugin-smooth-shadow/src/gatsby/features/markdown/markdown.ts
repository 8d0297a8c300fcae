import type { Node } from "gatsby"
import { isObjectType, type GraphQLSchema } from "gatsby/graphql"
import { getMessage } from "../../../input/errors"
import { fileToImage, isImageFile } from "../../analysis/image"
import { getQuerySite, type Context } from "../query-context"
import { SETTINGS_ID, readSettingsNode } from "../../settings/node"
import { REMARK, hasRemarkEntry } from "../../settings/remark-entries"
import { applyOwnOptions } from "../../shown/combine"
import { readPostPicture } from "../../shown/post"
import type { Feature } from "../feature"
import { fillPost } from "./fill-post"
import { hasMarker } from "./marker"
import { getPostOptions } from "./post-options"
import { reviveStyle } from "./style-objects"

const MARKDOWN_PLUGIN = "gatsby-transformer-remark"

/** The fields that can hold a picture's HTML. */
const FIELDS = ["html", "htmlAst", "excerpt", "excerptAst"]

interface Info {
  originalResolver(post: Node, args: unknown, context: Context, info: Info): Promise<unknown>
}

export const markdown: Feature = {
  addResolvers(api) {
    const type = (api.intermediateSchema as GraphQLSchema).getType("MarkdownRemark")
    if (!hasRemarkEntry(api, MARKDOWN_PLUGIN) || !isObjectType(type)) return

    async function resolve(
      post: Node,
      args: unknown,
      context: Context,
      info: Info,
    ): Promise<unknown> {
      const result = await info.originalResolver(post, args, context, info)
      const json = JSON.stringify(result) ?? ""
      if (!hasMarker(json)) return result
      const name = String(post.fileAbsolutePath ?? post.id)
      const getFile = (id: string): Node | null => context.nodeModel.getNodeById({ id })
      try {
        const site = getQuerySite(api, context)
        const filled = await fillPost(
          site,
          { markdownPlugin: MARKDOWN_PLUGIN, name, getFile },
          json,
        )
        return JSON.parse(filled, site.settings.auto?.writesStyleObjects ? reviveStyle : undefined)
      } catch (error) {
        throw new Error(`${REMARK}: ${getMessage(error)}`, { cause: error })
      }
    }
    const fields = FIELDS.filter((field) => field in type.getFields())
    api.createResolvers({
      MarkdownRemark: Object.fromEntries(fields.map((field) => [field, { resolve }])),
    })
  },
  listDeferredImages(api, deferred) {
    const isAsked = FIELDS.some((field) => deferred.selectsField(`MarkdownRemark.${field}`))
    if (!isAsked || !hasRemarkEntry(api, MARKDOWN_PLUGIN)) return []
    const settings = readSettingsNode(api.getNode(SETTINGS_ID))
    const images = api.getNodesByType("File").filter(isImageFile).map(fileToImage)
    const options = getPostOptions(settings, MARKDOWN_PLUGIN)
    return [true, false].flatMap((isProcessed) => {
      const shown = readPostPicture({ api, settings }, MARKDOWN_PLUGIN, { isProcessed })
      return images.map((image) => ({
        ...image,
        view: applyOwnOptions(shown, image, options).view,
      }))
    })
  },
}

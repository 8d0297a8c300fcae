import type { CreateResolversArgs, Node } from "gatsby"
import { isObjectType, type GraphQLSchema } from "gatsby/graphql"
import { fileToImage, type Image } from "../../analysis/image"
import { createField } from "../field"
import type { Context } from "../query-context"
import type { Feature } from "../feature"
import type { Api } from "../../state"
import { sharePlaceholder } from "./shared-placeholder"

export function findSharpImage(node: Node, { nodeModel }: Context): Image {
  return fileToImage(nodeModel.getNodeById({ id: node.parent }) ?? node)
}

function addResolvers(api: Api<CreateResolversArgs>): void {
  const type = (api.intermediateSchema as GraphQLSchema).getType("ImageSharp")
  if (!isObjectType(type)) return
  api.createResolvers({
    ImageSharp: {
      smoothShadow: createField(api, "SmoothShadow!", findSharpImage),
      ...sharePlaceholder(api),
    },
  })
}

export const imageSharp: Feature = {
  addResolvers,
  listDeferredImages: (api, deferred) =>
    deferred.collectLocalImages("ImageSharp.smoothShadow", () =>
      api.getNodesByType("ImageSharp").map((node) => api.getNode(node.parent ?? "") ?? node),
    ),
}

import type { CreateResolversArgs } from "gatsby"
import { isObjectType, type GraphQLSchema } from "gatsby/graphql"
import { imageOfFile } from "../../analysis/image"
import { shadowField } from "../field"
import type { Kind } from "../kind"
import { sharedPlaceholder } from "./shared-placeholder"

function addResolvers(api: CreateResolversArgs): void {
  const type = (api.intermediateSchema as GraphQLSchema).getType("ImageSharp")
  if (!isObjectType(type)) return
  api.createResolvers({
    ImageSharp: {
      smoothShadow: shadowField(api, "SmoothShadow!", (node, { nodeModel }) =>
        imageOfFile(nodeModel.getNodeById({ id: node.parent }) ?? node),
      ),
      ...sharedPlaceholder(api),
    },
  })
}

export const imageSharp: Kind = {
  addResolvers,
  imagesBehind: (api, deferred) =>
    deferred.localImagesOf("ImageSharp.smoothShadow", () =>
      api.getNodesByType("ImageSharp").map((node) => api.getNode(node.parent ?? "") ?? node),
    ),
}

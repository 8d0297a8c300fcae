import { changesColors } from "../../shadow/display/view"
import { SETTINGS_TYPE } from "../settings/node"
import type { Api } from "../state"
import type { Image } from "./image"
import { getCacheKey, type Analysis } from "./key"

// An adapter deploys the node store with deferred pages, but no cache and no source file. So the
// analyses that those pages need travel in a node. Gatsby deletes it at the start of the next run.

const ID = "gatsby-plugin-smooth-shadow analyses"

export async function deployAnalyses(api: Api, byKey: Record<string, Analysis>): Promise<void> {
  const json = JSON.stringify(byKey)
  const internal = { type: SETTINGS_TYPE, contentDigest: api.createContentDigest(json) }
  await api.actions.createNode({ id: ID, json, internal })
}

export function findDeployedAnalysis(
  api: Api,
  { digest, view, fallback }: Image,
): Analysis | undefined {
  const deployed = (api.state.deployedAnalyses ??= JSON.parse(
    String(api.getNode(ID)?.json ?? "{}"),
  ) as Record<string, Analysis>)
  // A CMS image, which alone has a fallback, may have a crop that the build could not foresee.
  const isWholeEnough = fallback || !view || !changesColors(view)
  return (
    deployed[getCacheKey(digest, view)] ??
    (isWholeEnough ? deployed[getCacheKey(digest)] : undefined)
  )
}

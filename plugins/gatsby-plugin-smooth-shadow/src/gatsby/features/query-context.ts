import type { Node } from "gatsby"
import type { Image } from "../analysis/image"
import { RUN_ID, SETTINGS_ID, readSettingsNode } from "../settings/node"
import type { SiteContext } from "../settings/site-context"
import type { Api } from "../state"

export type Collector = (image: Image) => void

/** What Gatsby gives to resolvers. Each run of a query has its own. */
export interface Context {
  /** Set for a query that only lists the images of deferred pages. Resolvers hand their images to it, and compute no shadow. */
  smoothShadowCollector?: Collector
  /** Set for the same query, whose errors Gatsby ignores. It takes a mistake in the field's arguments. */
  onSmoothShadowMistake?: (message: string) => void
  nodeModel: {
    /** Also records that the page depends on the node, which `findRootNodeAncestor` does not. */
    getNodeById(query: { id: string | null }): Node | null
    findOne(query: object): Promise<Node | null>
  }
}

/** Also makes the page of this query depend on the settings. */
export function getQuerySite(api: Api, { nodeModel }: Context): SiteContext {
  return {
    api,
    settings: readSettingsNode(nodeModel.getNodeById({ id: SETTINGS_ID })),
    retryNextRun: () => void nodeModel.getNodeById({ id: RUN_ID }),
  }
}

import { randomUUID } from "node:crypto"
import type { Node, NodeInput } from "gatsby"
import { memoize } from "../../input/memoize"
import type { Api } from "../state"
import { getRunStamp } from "./unfinished-runs"
import { writeSettingsFile } from "./file"
import type { SiteSettings } from "./load"

// The options and tokens live in a node. That is how they reach query workers and deferred pages,
// and how Gatsby knows to run a page's query again when they change.

export const SETTINGS_TYPE = "SmoothShadowSettings"
export const SETTINGS_ID = "gatsby-plugin-smooth-shadow settings"
/** A node that changes with every run, so that a query which depends on it is run again. */
export const RUN_ID = "gatsby-plugin-smooth-shadow run"

/** Returns whether the settings have changed. A new `version` of the analysis counts as a change. */
export async function storeSettings(
  api: Api,
  settings: SiteSettings,
  version: number,
): Promise<boolean> {
  const json = JSON.stringify(settings)
  const stamp = `${version} ${getRunStamp(api)}`
  const digest = api.createContentDigest(json + stamp)
  const hasChanged = api.getNode(SETTINGS_ID)?.internal.contentDigest !== digest
  await writeSettingsFile(api.cache, settings, stamp)
  const node = (id: string, contentDigest: string): NodeInput => ({
    id,
    internal: { type: SETTINGS_TYPE, contentDigest },
  })
  await api.actions.createNode({ ...node(SETTINGS_ID, digest), json })
  await api.actions.createNode(node(RUN_ID, randomUUID()))
  return hasChanged
}

const parseSettings = memoize(
  (node: Node): SiteSettings => JSON.parse(String(node.json)),
  (node) => node.internal.contentDigest,
)

export function readSettingsNode(node: Node | null | undefined): SiteSettings {
  if (!node) throw new Error("its settings did not load; see the error above.")
  return parseSettings(node)
}

import { createHash } from "node:crypto"
import { ANALYZE_IMAGE } from "../../plugins/gatsby-plugin-smooth-shadow/src/gatsby/analysis/jobs"
import type { SiteContext } from "../../plugins/gatsby-plugin-smooth-shadow/src/gatsby/settings/site-context"
import { loadSettings } from "../../plugins/gatsby-plugin-smooth-shadow/src/gatsby/settings/load"
import {
  createBuildState,
  type Api,
} from "../../plugins/gatsby-plugin-smooth-shadow/src/gatsby/state"
import { createScratchFolder } from "../scratch"

type Entry = { name: string; pluginOptions?: object }

export interface FakeGatsby extends Api {
  /** What the plugin has reported, each line starting with its level. */
  logs: string[]
  jobs: object[]
}

function hash(value: unknown): string {
  return createHash("md5").update(JSON.stringify(value)).digest("hex")
}

/** The arguments of a hook, for testing decisions without a build. Jobs run the real analysis. */
export function createFakeGatsby(entries: Entry[] = []): FakeGatsby {
  const flattenedPlugins = entries.map((entry) => ({ pluginOptions: {}, ...entry }))
  const logs: string[] = []
  const jobs: object[] = []
  const stored = new Map<string, unknown>()
  const nodes = new Map<string, object>()
  const log = (level: string) => (message: string) => void logs.push(`${level} ${message}`)
  const fake = {
    logs,
    jobs,
    state: createBuildState(),
    store: { getState: () => ({ flattenedPlugins }) },
    reporter: {
      info: log("info"),
      warn: log("warn"),
      panic: log("panic"),
      panicOnBuild: log("panic"),
    },
    cache: {
      directory: createScratchFolder(),
      get: async (key: string) => stored.get(key),
      set: async (key: string, value: unknown) => stored.set(key, value),
    },
    actions: {
      createNode: (node: { id: string }) => nodes.set(node.id, node),
      createJobV2: (job: Parameters<typeof ANALYZE_IMAGE>[0]) => (
        jobs.push(job),
        ANALYZE_IMAGE(job)
      ),
    },
    getNode: (id: string) => nodes.get(id),
    createContentDigest: hash,
  }
  return fake as unknown as FakeGatsby
}

/** A site that lists our plugin with these options, after any others. */
export async function createFakeSite(
  pluginOptions: object,
  others: Entry[] = [],
): Promise<SiteContext & { api: FakeGatsby }> {
  const api = createFakeGatsby([...others, { name: "gatsby-plugin-smooth-shadow", pluginOptions }])
  return { api, settings: await loadSettings(api), retryNextRun() {} }
}

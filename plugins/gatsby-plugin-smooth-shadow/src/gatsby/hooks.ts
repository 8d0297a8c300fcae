import type {
  BuildArgs,
  CreateBabelConfigArgs,
  CreateResolversArgs,
  CreateWebpackConfigArgs,
  GatsbyNode,
  NodePluginArgs,
} from "gatsby"
import { getMessage, prefixErrors } from "../input/errors"
import { ANALYSIS_VERSION } from "./analysis/key"
import { checkSharpBinary, findSharpFolders, loadSiteSharp } from "./analysis/site-sharp"
import { auto } from "./auto-setup"
import { prepareDeferredPages } from "./deferred/prepare"
import { runAllQueriesAgain } from "./internals/pages"
import { isBuildTime } from "./internals/run"
import { onFinalSchema } from "./internals/schema"
import { consoleReport } from "./features/console-report"
import { file } from "./features/file"
import { imageSharp } from "./features/image-sharp"
import { markdown } from "./features/markdown/markdown"
import { mdx } from "./features/markdown/mdx"
import { remote } from "./features/remote"
import { removeOldClaims } from "./features/report-once"
import { staticImage } from "./features/static-image"
import { typeDefinitions } from "./schema/types"
import { listEntryOptions } from "./settings/entries"
import { markRunFinished, markRunFinishedWhenIdle } from "./settings/unfinished-runs"
import { loadSettings } from "./settings/load"
import { mergeOptions } from "./settings/merge"
import { SETTINGS_ID, readSettingsNode, storeSettings } from "./settings/node"
import { createOptionsSchema, PLUGIN, type Options } from "./settings/options"
import { listInputPaths, watchTokens } from "./settings/token-sources"
import { createBuildState, type Api } from "./state"
import { writeTokenFiles } from "./token-output"

/** `remote` adds the field to interfaces, so it comes after the features that add it to their types. */
const FEATURES = [imageSharp, file, markdown, mdx, staticImage, remote, auto, consoleReport]

const UNSEEN_SCHEMA = `${PLUGIN}: This version of Gatsby is not supported. File and CMS types lack the field, and auto misses the pictures from queries.`

const state = createBuildState()

/** Adds the state to a hook's arguments. A theme and its site may both list the plugin, and only the last entry runs the hook. */
function createHook<Args extends NodePluginArgs>(
  hook: (api: Api<Args>) => void | Promise<void>,
): (args: Args, options: Options) => void | Promise<void> {
  return (args, options) => {
    const entries = listEntryOptions(args)
    if (!entries.includes(options) || options === entries.at(-1)) return hook({ ...args, state })
  }
}

/** An error stops a build, but leaves `gatsby develop` running so that the mistake can be fixed. */
async function reportErrors(api: NodePluginArgs, work: () => Promise<void>): Promise<void> {
  await work().catch((error: unknown) =>
    api.reporter.panicOnBuild(`${PLUGIN}: ${getMessage(error)}`),
  )
}

export const pluginOptionsSchema: GatsbyNode["pluginOptionsSchema"] = ({ Joi }) => {
  // No other hook runs before gatsby-plugin-sharp fails to load, with advice that does not help under npm 12.
  prefixErrors(PLUGIN, checkSharpBinary)
  return createOptionsSchema(Joi)
}

export const onPluginInit = createHook((api) => {
  for (const feature of FEATURES) feature.start?.(api)
})

export const onPreBootstrap = createHook((api) => {
  removeOldClaims(api)
  // Loading sharp here gives a site without it one error, instead of a warning for every image.
  try {
    loadSiteSharp(findSharpFolders(api))
  } catch (error) {
    api.reporter.panic(`${PLUGIN}: ${getMessage(error)}`)
  }
})

export const sourceNodes = createHook((api) =>
  reportErrors(api, async () => {
    const settings = await loadSettings(api)
    const hasChanged = await storeSettings(api, settings, ANALYSIS_VERSION)
    // A query that last ran without `auto` does not know that it depends on the settings.
    // In development, a query has to run for `auto` to say which pictures it leaves alone.
    if (settings.auto && (hasChanged || isBuildTime(["develop"]))) runAllQueriesAgain(api)
  }),
)

export const createSchemaCustomization = createHook(({ actions }) =>
  actions.createTypes(typeDefinitions),
)

export const createResolvers = createHook((api: Api<CreateResolversArgs>) => {
  for (const feature of FEATURES) feature.addResolvers?.(api)
  onFinalSchema(api, () => (state.hasSeenSchema = true))
})

export const onCreateBabelConfig = createHook((api: Api<CreateBabelConfigArgs>) => {
  for (const feature of FEATURES) feature.configureBabel?.(api)
})

export const onCreateWebpackConfig = createHook((api: Api<CreateWebpackConfigArgs>) => {
  for (const feature of FEATURES) feature.configureWebpack?.(api)
})

/** This runs before bundling, so that a page can import the stylesheets. */
export const onPostBootstrap = createHook((api) =>
  reportErrors(api, () => {
    if (!state.hasSeenSchema) api.reporter.warn(UNSEEN_SCHEMA)
    const { tokens } = mergeOptions(listEntryOptions(api))
    return writeTokenFiles(api, readSettingsNode(api.getNode(SETTINGS_ID)), tokens)
  }),
)

export const onPostBuild = createHook(async (api: Api<BuildArgs>) => {
  await prepareDeferredPages(api, FEATURES)
  markRunFinished(api)
})

export const onCreateDevServer = createHook((api) => {
  markRunFinishedWhenIdle(api)
  for (const feature of FEATURES) feature.watch?.(api)
  const { tokens } = mergeOptions(listEntryOptions(api))
  const listPaths = (): string[] => listInputPaths(tokens, api.state.tokenFilesRead)
  watchTokens(listPaths, () =>
    reportErrors(api, async () => {
      const settings = await loadSettings(api)
      await storeSettings(api, settings, ANALYSIS_VERSION)
      await writeTokenFiles(api, settings, tokens)
    }),
  )
})

import type { CreateWebpackConfigArgs } from "gatsby"
import type { LoaderContext, RuleSetRule } from "webpack"
import { getMessage } from "../../input/errors"
import { getDistPath } from "../internals/plugins"
import { readSettingsFile, getSettingsPath } from "../settings/file"
import { PLUGIN } from "../settings/options"
import type { SiteContext } from "../settings/site-context"
import type { Api } from "../state"
import type { Load } from "./loader"

export interface Loading {
  loader: LoaderContext<unknown>
  source: string
  /** Makes the module depend on the settings. */
  loadSite(): Promise<SiteContext>
}

/** Runs `work` on the modules that a rule matches, after their other loaders. */
export function addLoader(
  api: Api<CreateWebpackConfigArgs>,
  rule: RuleSetRule,
  work: (loading: Loading) => Promise<string>,
): void {
  const load: Load = (loader, source) => {
    async function loadSite(): Promise<SiteContext> {
      loader.addDependency(getSettingsPath(api.cache))
      return {
        api,
        settings: await readSettingsFile(api.cache),
        retryNextRun: () => loader.cacheable(false),
      }
    }
    return work({ loader, source, loadSite }).catch((error: unknown) => {
      // Webpack would print our stack in place of the message.
      throw Object.assign(new Error(`${PLUGIN}: ${getMessage(error)}`, { cause: error }), {
        hideStack: true,
      })
    })
  }
  const use = { loader: getDistPath(api, PLUGIN, "gatsby-loader.js"), options: { load } }
  api.actions.setWebpackConfig({ module: { rules: [{ ...rule, enforce: "post", use }] } })
}

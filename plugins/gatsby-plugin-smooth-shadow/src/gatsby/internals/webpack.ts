import type { CreateWebpackConfigArgs } from "gatsby"
import type { Configuration, WebpackPluginInstance } from "webpack"
import { isRecord } from "../../input/rules"

/** The name of the browser's main bundle, in a build and in `gatsby develop`. */
const MAIN_ENTRIES = ["app", "commons"]

/** Adds files to the browser's main bundle. Returns false if there is no such bundle. */
export function addToMainBundle(api: CreateWebpackConfigArgs, files: string[]): boolean {
  const { entry } = api.getConfig() as Configuration
  const name = MAIN_ENTRIES.find((each) => isRecord(entry) && each in entry)
  if (!name) return false
  const plugins = files.map((file): WebpackPluginInstance => ({
    apply: (compiler) =>
      new compiler.webpack.EntryPlugin(compiler.context, file, { name }).apply(compiler),
  }))
  api.actions.setWebpackConfig({ plugins })
  return true
}

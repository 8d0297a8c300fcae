import { getDistPath } from "../internals/plugins"
import { addToMainBundle } from "../internals/webpack"
import { PLUGIN } from "../settings/options"
import type { Feature } from "./feature"

/** Adds the report of spoiled shadows to `gatsby develop`. A `gatsby-browser.js` would reach production too. */
export const consoleReport: Feature = {
  configureWebpack(api) {
    if (api.stage === "develop")
      addToMainBundle(api, [getDistPath(api, PLUGIN, "report-problems.mjs")])
  },
}

import { existsSync } from "node:fs"
import { join } from "node:path"
import type { NodePluginArgs } from "gatsby"
import { findPackageFolder } from "../../image/packages"
import { loadSharpFrom, type Sharp } from "../../image/sharp"
import { listEntries } from "../internals/plugins"
import { isBuildTime } from "../internals/run"

/** Where to look for sharp: with gatsby-plugin-sharp if the site lists it, else with Gatsby. */
export function findSharpFolders(api: Pick<NodePluginArgs, "store">): string[] {
  const listed = listEntries(api, "gatsby-plugin-sharp").at(-1)
  if (listed) return [listed.resolve]
  const site = process.cwd()
  const gatsbySharp = findPackageFolder("gatsby-sharp", findPackageFolder("gatsby", site) ?? site)
  return gatsbySharp ? [site, gatsbySharp] : [site]
}

/**
 * Throws if the sharp of gatsby-plugin-sharp has an install script that has not built its binary. A
 * working copy is not loaded here, because it is not yet known which copy the site uses.
 */
export function checkSharpBinary(): void {
  const plugin = findPackageFolder("gatsby-plugin-sharp", process.cwd())
  const sharp = plugin && findPackageFolder("sharp", plugin)
  if (sharp && existsSync(join(sharp, "install/libvips.js")) && !existsSync(join(sharp, "build")))
    loadSharpFrom([plugin])
}

export function loadSiteSharp(from: readonly string[]): Sharp {
  if (isBuildTime()) return loadSharpFrom(from)
  // The bundled engine of deferred pages has only what webpack saw. The `try` makes this module optional.
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return require("gatsby-plugin-sharp/safe-sharp") as Sharp
  } catch (error) {
    throw new Error("the build did not analyse it, and there is no sharp here", { cause: error })
  }
}

import { existsSync, readFileSync } from "node:fs"
import Module from "node:module"
import { dirname, join } from "node:path"

export function createRequireIn(folder: string): NodeJS.Require {
  return Module.createRequire(join(folder, "package.json"))
}

/** The folder of a package, as code in another folder finds it. */
export function findPackageFolder(name: string, from: string): string | undefined {
  try {
    return dirname(createRequireIn(from).resolve(`${name}/package.json`))
  } catch {
    return undefined
  }
}

/** The major version of a package, as code in another folder finds it. The package need not export its manifest. */
export function findMajorVersion(name: string, from: string): number | undefined {
  // The first is for Yarn PnP, which has no folders to search.
  const folders = [
    findPackageFolder(name, from) ?? [],
    (createRequireIn(from).resolve.paths(name) ?? []).map((modules) => join(modules, name)),
  ].flat()
  const manifest = folders.map((folder) => join(folder, "package.json")).find(existsSync)
  return manifest ? parseInt(JSON.parse(readFileSync(manifest, "utf8")).version) : undefined
}

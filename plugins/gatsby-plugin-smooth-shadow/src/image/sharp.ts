import type sharp from "sharp"
import { getMessage } from "../input/errors"
import { findPackageFolder, createRequireIn } from "./packages"

// Two copies of sharp in one process can crash, so the plugin brings none. It borrows the site's,
// which npm may have nested where a plain import does not reach.

export type Sharp = typeof sharp

const MISSING = /Cannot find (module|package) 'sharp'|tried to access sharp|there is none/

/** Gatsby asks for sharp 0.32, which gets its binary from an install script. Later versions need none. */
const NO_BINARY_ADVICE =
  "It may have no binary, because npm 12 does not run its install script. To get a version that needs no script, run this:\n\n" +
  "  npm pkg set overrides.sharp=0.35.6 && npm install"

function createLoadError(error: unknown): Error {
  const [firstLine] = getMessage(error).trim().split("\n")
  const advice = MISSING.test(firstLine) ? 'Run "npm install sharp".' : NO_BINARY_ADVICE
  return new Error(`sharp, which reads the images, does not load: ${firstLine}\n\n${advice}`, {
    cause: error,
  })
}

/** Loads sharp from the first of these folders that can resolve it. */
export function loadSharpFrom(folders: readonly string[]): Sharp {
  let problem: unknown = "there is none"
  for (const folder of folders) {
    try {
      return createRequireIn(folder)("sharp") as Sharp
    } catch (error) {
      problem = error
      if (!MISSING.test(getMessage(error))) break
    }
  }
  throw createLoadError(problem)
}

let loadedSharp: Promise<Sharp> | undefined

/** Loads gatsby-plugin-sharp's copy inside a Gatsby site, and otherwise the program's own. */
export function loadLibrarySharp(): Promise<Sharp> {
  async function load(): Promise<Sharp> {
    const folder = findPackageFolder("gatsby-plugin-sharp", process.cwd())
    try {
      return loadSharpFrom(folder ? [folder] : [])
    } catch {
      const loaded = await import("sharp").catch((error: unknown) =>
        Promise.reject(createLoadError(error)),
      )
      return loaded.default
    }
  }
  return (loadedSharp ??= load())
}

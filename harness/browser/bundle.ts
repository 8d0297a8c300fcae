import { buildSync } from "esbuild"
import { ROOT } from "../scratch"

/** Minified browser code for a module that may import the built plugin by its name. */
export function bundle(source: string, nodeEnv = "production", alias = {}): string {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: ROOT, loader: "jsx" },
    define: { "process.env.NODE_ENV": JSON.stringify(nodeEnv) },
    alias,
    bundle: true,
    minify: true,
    write: false,
  })
  return outputFiles[0].text
}

export const LIGHT_AS_GLOBALS = `import { createLight, shine } from "gatsby-plugin-smooth-shadow/light"
  Object.assign(window, { createLight, shine })`

/** A module that uses one export of an entry such as "/style", and nothing else. */
export function importOnly(name: string, entry = ""): string {
  return `import { ${name} } from "gatsby-plugin-smooth-shadow${entry}"\nglobalThis.used = ${name}`
}

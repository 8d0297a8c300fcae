import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { ROOT } from "./scratch"

const MANUAL = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)]

/** The fenced examples in one language, from one page or from the whole manual. */
export function readExamples(language: string, only?: string): { page: string; code: string }[] {
  return MANUAL.filter((page) => (only ? page === only : page.endsWith(".md"))).flatMap((page) => {
    const fences = new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm")
    const text = readFileSync(join(ROOT, page), "utf8")
    return Array.from(text.matchAll(fences), ([, code]) => ({ page, code }))
  })
}

/** The README's config, with other entries in the place of the plugin's. */
export function replacePluginEntry(config: string, ...entries: string[]): string {
  const entry = /\{\s+resolve: "gatsby-plugin-smooth-shadow",\n.*\n\s+\},/
  if (!entry.test(config)) throw new Error("The config has no entry of the plugin.")
  return config.replace(entry, () => entries.map((each) => each.replace(/,\s*$/, "")).join(",\n"))
}

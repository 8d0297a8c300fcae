import { invalid, within } from "../input/errors"
import { readOptions, textRule } from "../input/rules"
import type { Layer } from "../shadow/layer"
import { readDocuments } from "./files"
import { applyExtensions, isShadow } from "./inherit"
import { start } from "./references"
import { shadowReader } from "./shadow-value"
import { splitSets } from "./studio-sets"
import { mergeDocuments } from "./tree"

interface ReadOptions {
  /** The theme to take from `org.primer.overrides`, or from a Tokens Studio export. */
  theme?: string
}

/**
 * The shadows in design token files (or folders of them), by dotted name, in their own colours.
 * A later file overrides an earlier one. Tokens that no shadow uses are not resolved.
 */
export async function readTokens(
  paths: string | readonly string[],
  options: ReadOptions = {},
): Promise<Record<string, Layer[]>> {
  const list: readonly string[] = typeof paths === "string" ? [paths] : paths
  if (!Array.isArray(list) || list.some((path) => typeof path !== "string")) {
    throw invalid("paths", paths, "a path or a list of paths")
  }
  const { theme } = readOptions<ReadOptions>(options, { theme: textRule("the name of a theme") })

  const documents = (await readDocuments(list)).flatMap((document) => splitSets(document, theme))
  const tree = mergeDocuments(documents, theme)
  applyExtensions(tree)

  const read = shadowReader(tree)
  return Object.fromEntries(
    Array.from(tree.tokens.values())
      .filter((token) => isShadow(tree, token))
      .map((token) => [
        token.path.replace(/\.\$root$/, ""),
        within(`${token.file}: ${token.path}`, () => read(start(token))),
      ]),
  )
}

import { isDeepStrictEqual } from "node:util"
import { createValueError, getMessage, quote, prefixErrors } from "../input/errors"
import { readOptions, textRule } from "../input/rules"
import type { Layer } from "../shadow/layer"
import { isStylesheet } from "./files/list"
import { createLoader } from "./files/loader"
import type { TokenDocument } from "./formats/document"
import { readDocuments } from "./formats/documents"
import { looksLikeSets, splitSets } from "./formats/studio"
import { applyExtensions } from "./inherit"
import { isShadow } from "./is-shadow"
import { ThemeMatcher } from "./themes"
import { mergeDocuments, type Tree } from "./tree"
import { createShadowReader } from "./values/shadow"

interface ReadOptions {
  /** One of the files' own themes, modes or contexts. Commas join those of several groups. */
  theme?: string
}

/** @internal */
export interface ReadResult {
  shadows: Record<string, Layer[]>
  /** Why each shadow that is left out could not be read. */
  unusable: Record<string, string>
  warnings: string[]
}

/** Tokens Studio may keep several sets in one file, which shows only once all names are known. */
function buildTree(documents: readonly TokenDocument[], theme: ThemeMatcher): Tree {
  const tree = mergeDocuments(documents, theme)
  const holdsSets = (document: TokenDocument): boolean =>
    looksLikeSets(document, (path) => tree.tokens.has(path))
  if (!documents.some(holdsSets)) return tree
  const sets = documents.flatMap((each) => (holdsSets(each) ? splitSets(each, theme) : [each]))
  return mergeDocuments(sets, theme)
}

function collectShadows(tree: Tree): Omit<ReadResult, "warnings"> {
  applyExtensions(tree)
  const readLayers = createShadowReader(tree)
  const shadows = new Map<string, Layer[]>()
  const unusable = new Map<string, string>()
  for (const token of tree.tokens.values()) {
    const verdict = isShadow(tree, token)
    if (!verdict) continue
    const name = token.path.replace(/\.\$root$/, "")
    try {
      shadows.set(
        name,
        prefixErrors(`${token.file}: ${token.path}`, () => readLayers(token)),
      )
    } catch (error) {
      // A suspect may be no shadow at all, and a stylesheet's shadow may be valid in a browser.
      const canBeLeftOut = verdict === "suspect" || isStylesheet(token.file)
      if (!canBeLeftOut) throw error
      unusable.set(name, getMessage(error))
    }
  }
  return { shadows: Object.fromEntries(shadows), unusable: Object.fromEntries(unusable) }
}

/** The names of the shadows that only the order of files or themes has chosen: they differ when that is reversed. */
function findAmbiguousShadows(
  shadows: ReadResult["shadows"],
  documents: readonly TokenDocument[],
  reversed: readonly TokenDocument[],
  theme: ThemeMatcher,
): string[] {
  const hasOtherFileOrder = reversed.some(({ file }, index) => file !== documents[index]?.file)
  const hasSeveralThemes = reversed.some(({ alternateRoot }) => alternateRoot)
  if (!hasOtherFileOrder && !hasSeveralThemes) return []
  try {
    const withFirstThemes = reversed.map((each) => ({
      ...each,
      root: each.alternateRoot ?? each.root,
    }))
    const other = collectShadows(buildTree(withFirstThemes, theme)).shadows
    return Object.keys(shadows).filter((name) => !isDeepStrictEqual(shadows[name], other[name]))
  } catch {
    // If the reverse order cannot be read, only one order makes sense.
    return []
  }
}

/**
 * `mustHaveTheme` makes it an error if the files have themes, but not this one.
 * @internal
 */
export async function readShadows(
  paths: readonly string[],
  theme: ThemeMatcher,
  mustHaveTheme: boolean,
  onFile?: (path: string) => void,
): Promise<ReadResult> {
  const load = createLoader(onFile)
  const documents = await readDocuments(paths, theme, load)
  const tree = buildTree(documents, theme)
  const mismatch = mustHaveTheme && theme.findMismatch()
  if (mismatch) throw new Error(`${paths.join(", ")}: ${mismatch.problem}`)
  const { shadows, unusable } = collectShadows(tree)
  const warnings = Object.values(unusable).map((problem) => `${problem} That shadow is left out.`)

  const isOneFile = documents.every(({ file }) => file === documents[0].file)
  const reversed = isOneFile ? documents : await readDocuments(paths, theme, load, true)
  const ambiguous = findAmbiguousShadows(shadows, documents, reversed, theme)
  if (ambiguous.length)
    warnings.push(
      `${paths.join(", ")}: several files or themes give ${quote(ambiguous)}, and the last is used. Name a theme, or list the files that are meant.`,
    )
  return { shadows, unusable, warnings }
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
    throw createValueError("paths", paths, "a path or a list of paths")
  }
  const { theme } = readOptions<ReadOptions>(options, { theme: textRule("the name of a theme") })
  const { shadows, warnings } = await readShadows(
    list,
    new ThemeMatcher(theme),
    theme !== undefined,
  )
  for (const warning of warnings) console.warn(`readTokens: ${warning}`)
  return shadows
}

import { basename, dirname, relative, resolve, sep } from "node:path"
import { quote } from "../../input/errors"
import { isRecord } from "../../input/rules"
import { isStylesheet, listPath } from "../files/list"
import type { Load } from "../files/loader"
import type { Theme } from "../themes"
import type { TokenDocument } from "./document"
import { statementsIn } from "./imports"
import { filesNamedBy, isResolver, resolveSources } from "./resolver"
import { hasSetMetadata, setsFor, splitSets } from "./studio"
import { stylesheetDocuments } from "./stylesheet"
import { fromTheo } from "./theo"

const STUDIO_FILES = ["$metadata.json", "$themes.json"]

function isStudioFile(file: string): boolean {
  return STUDIO_FILES.includes(basename(file))
}

function documentsOf(file: string, content: unknown, theme: Theme): TokenDocument[] {
  if (!isRecord(content)) throw new Error(`${file}: ${quote(content)} is not a group of tokens.`)
  return hasSetMetadata(content)
    ? splitSets({ file, root: content }, theme)
    : [{ file, root: fromTheo(content) }]
}

/** In a Tokens Studio folder, each file is a set. Gives those that apply, in the folder's place. */
async function inSetOrder(files: string[], theme: Theme, load: Load): Promise<string[]> {
  let ordered = files.filter((file) => !isStudioFile(file))
  for (const folder of new Set(files.filter(isStudioFile).map((file) => dirname(file)))) {
    const isInside = (file: string): boolean => resolve(file).startsWith(resolve(folder) + sep)
    const setOf = (file: string): string =>
      relative(folder, file)
        .replace(/\.\w+$/, "")
        .split(sep)
        .join("/")
    const sets = new Map(ordered.filter(isInside).map((file) => [setOf(file), file]))
    const [metadata, themes] = await Promise.all(
      STUDIO_FILES.map((name) =>
        files.find((file) => dirname(file) === folder && basename(file) === name),
      ).map((file) => file && load(file)),
    )
    const chosen = setsFor(theme, Array.from(sets.keys()), metadata, themes).flatMap(
      (set) => sets.get(set) ?? [],
    )
    const start = ordered.findIndex(isInside)
    ordered = ordered.flatMap((file, index) =>
      index === start ? chosen : isInside(file) ? [] : [file],
    )
  }
  return ordered
}

/** A folder's files, with those that are named for the theme last, where they win. */
function inThemeOrder(folder: string, files: string[], theme: Theme): string[] {
  if (files.length < 2 || files.some(isStudioFile)) return files
  const fits = theme.suits(files.map((file) => relative(folder, file).replace(/\.\w+$/, "")))
  const fitOf = (file: string): number => fits[files.indexOf(file)]
  return [...files].sort((a, b) => fitOf(a) - fitOf(b))
}

/** The documents at these paths that apply to a theme, with later ones overriding earlier ones.
 * `isBackwards` turns round the files of a folder whose order nothing but their names decides. */
export async function readDocuments(
  paths: readonly string[],
  theme: Theme,
  load: Load,
  isBackwards = false,
): Promise<TokenDocument[]> {
  const listed: string[] = []
  // A folder's file that a resolver names is read through it, or not at all.
  for (const path of paths) {
    const files = (await listPath(path)).map((file) => file.path)
    const named = new Set<string>()
    for (const file of files.filter(
      (each) => files.length > 1 && /resolver\.json5?$/i.test(each),
    )) {
      const root = await load(file)
      if (isResolver(root)) for (const each of filesNamedBy({ file, root })) named.add(each)
    }
    const own = files.filter((file) => !named.has(resolve(file)))
    listed.push(...inThemeOrder(path, isBackwards ? own.reverse() : own, theme))
  }

  const documents: TokenDocument[] = []
  for (const file of await inSetOrder(listed, theme, load)) {
    const content = await load(file)
    const sources = isResolver(content)
      ? await resolveSources(file, theme, load)
      : [{ file, content }]
    for (const source of sources) {
      const own = isStylesheet(source.file)
        ? stylesheetDocuments(source.file, await statementsIn(source.file, load), theme)
        : documentsOf(source.file, source.content, theme)
      documents.push(...own)
    }
  }
  return documents.sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0))
}

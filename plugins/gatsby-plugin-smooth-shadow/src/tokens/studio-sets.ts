import { isRecord } from "../input/rules"
import type { TokenDocument } from "./files"

function isNamed(name: unknown, theme: string): boolean {
  return typeof name === "string" && name.toLowerCase().split("/").pop() === theme.toLowerCase()
}

/** The sets that a theme of `$themes` turns on, with those it only refers to first. */
function setsOfTheme(themes: unknown, theme: string, order: string[]): string[] | undefined {
  const found: unknown =
    Array.isArray(themes) && themes.find((each) => isRecord(each) && isNamed(each.name, theme))
  if (!isRecord(found) || !isRecord(found.selectedTokenSets)) return undefined
  const states = found.selectedTokenSets
  return ["source", "enabled"].flatMap((state) => order.filter((set) => states[set] === state))
}

/**
 * Tokens Studio's single-file export holds several sets, whose names are no part of any token's
 * path. Gives the sets that apply to a theme; any other document stays as it is.
 */
export function splitSets(document: TokenDocument, theme = "light"): TokenDocument[] {
  const { file, root } = document
  const listed = isRecord(root.$metadata) && root.$metadata.tokenSetOrder
  if (!Array.isArray(listed) && !Array.isArray(root.$themes)) return [document]

  const order = (Array.isArray(listed) ? listed.map(String) : Object.keys(root)).filter(
    (set) => !set.startsWith("$") && isRecord(root[set]),
  )
  if (order.length === 0) return [document]
  const isOtherTheme = (set: string): boolean =>
    !isNamed(set, theme) && (isNamed(set, "light") || isNamed(set, "dark"))
  const sets = setsOfTheme(root.$themes, theme, order) ?? order.filter((set) => !isOtherTheme(set))
  return sets.map((set) => ({ file, root: root[set] as TokenDocument["root"] }))
}

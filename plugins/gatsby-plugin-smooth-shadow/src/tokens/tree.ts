import { isRecord } from "../input/rules"
import type { TokenDocument } from "./files"

/** A token as written, with the theme applied and no reference followed. */
export interface Token {
  file: string
  path: string
  value: unknown
  /** Its own, or its group's. */
  type?: string
  /** Replaces the alpha of the colour that `value` gives. */
  alpha?: unknown
}

export interface Tree {
  tokens: Map<string, Token>
  /** The `$type` of each group that has one. The root's path is "". */
  groupTypes: Map<string, string>
  /** Groups that inherit another's tokens, with the reference as their value. */
  extensions: Token[]
}

type Json = Record<string, unknown>

function childrenOf(group: Json): [string, Json][] {
  return Object.entries(group).filter(
    (entry): entry is [string, Json] =>
      isRecord(entry[1]) && (entry[0] === "$root" || !entry[0].startsWith("$")),
  )
}

/** Older files write `value` and `type`, which may also be the names of a group's members. */
function isToken(node: Json): boolean {
  if ("$value" in node) return true
  if ("$ref" in node) return childrenOf(node).length === 0
  if (!("value" in node)) return false
  return !isRecord(node.value) || !("$value" in node.value || "type" in node.value)
    ? true
    : typeof node.type === "string"
}

function typeOf(node: Json): string | undefined {
  const type = node.$type ?? node.type
  return typeof type === "string" ? type : undefined
}

/** Primer gives a theme either a bare value, or a `$value` and an `alpha` that may each be absent. */
function overrideOf(node: Json, theme?: string): Json {
  const overrides = isRecord(node.$extensions) && node.$extensions["org.primer.overrides"]
  if (!theme || !isRecord(overrides) || !Object.hasOwn(overrides, theme)) return {}
  const override = overrides[theme]
  const isFields =
    isRecord(override) && ("$value" in override || Object.keys(override).join() === "alpha")
  return isFields ? override : { $value: override }
}

export function joinPath(group: string, name: string): string {
  return group ? `${group}.${name}` : name
}

/** Merges documents by token path. A later token replaces an earlier one whole. */
export function mergeDocuments(documents: readonly TokenDocument[], theme?: string): Tree {
  const tree: Tree = { tokens: new Map(), groupTypes: new Map(), extensions: [] }

  function visit(file: string, path: string, node: Json, inherited?: string): void {
    const type = typeOf(node) ?? inherited
    if (path && isToken(node)) {
      const themed = { ...node, ...overrideOf(node, theme) }
      const value = "$value" in themed ? themed.$value : (themed.value ?? { $ref: themed.$ref })
      // A theme's file often gives values alone, and leaves the types to the file it overrides.
      const known = type ?? tree.tokens.get(path)?.type
      tree.tokens.set(path, { file, path, value, type: known, alpha: themed.alpha })
      return
    }
    if (path && type) tree.groupTypes.set(path, type)
    const parent = node.$extends ?? (node.$ref && { $ref: node.$ref })
    if (parent) tree.extensions.push({ file, path, value: parent, type })
    for (const [name, child] of childrenOf(node)) visit(file, joinPath(path, name), child, type)
  }

  for (const { file, root } of documents) visit(file, "", root)
  return tree
}

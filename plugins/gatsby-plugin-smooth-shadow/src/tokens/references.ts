import { quote } from "../input/errors"
import { checkNesting } from "../input/limits"
import { isRecord } from "../input/rules"
import type { Token, Tree } from "./tree"

/** The steps of a `{a.b}` or a `{ $ref: "#/a/b" }`, or `undefined` for any other value. */
export function stepsOf(value: unknown): string[] | undefined {
  if (typeof value === "string") return /^\{([^{}]+)\}$/.exec(value.trim())?.[1].split(".")
  if (!isRecord(value) || typeof value.$ref !== "string") return undefined
  // All files are merged, so the file in front of the "#" does not matter.
  const pointer = value.$ref.slice(value.$ref.indexOf("#") + 1)
  return pointer
    .replace(/(%[\da-f]{2})+/gi, (code) => Buffer.from(code.replace(/%/g, ""), "hex").toString())
    .replace(/^\//, "")
    .split("/")
    .map((step) => step.replace(/~1/g, "/").replace(/~0/g, "~"))
}

/** The token that a reference starts with, and the steps that lead on into its value. */
export function targetOf(
  tree: Tree,
  steps: string[],
): { token: Token; rest: string[] } | undefined {
  for (let length = steps.length; length > 0; length--) {
    const token = tree.tokens.get(steps.slice(0, length).join("."))
    const rest = steps.slice(length)
    if (token) return { token, rest: ["$value", "value"].includes(rest[0]) ? rest.slice(1) : rest }
  }
  return undefined
}

/** A value, and the way that led to it. */
export interface Found {
  value: unknown
  /** The references followed so far. */
  trail: readonly string[]
  /** The last token on the way: the one that holds the value. */
  token: Token
  /** The first separate alpha on the way. */
  alpha?: Found
}

export function start(token: Token): Found {
  return { value: token.value, trail: [token.path], token }
}

/** A property of a found object or list. */
export function part(found: Found, key: string | number): Found {
  const { value, trail, token } = found
  const has = typeof value === "object" && value !== null && Object.hasOwn(value, key)
  return { value: has ? (value as Record<string, unknown>)[key] : undefined, trail, token }
}

/** Follows references until the value is not one. */
export function follow(tree: Tree, found: Found): Found {
  const steps = stepsOf(found.value)
  if (!steps) return found
  const target = steps.length <= 256 ? targetOf(tree, steps) : undefined
  const missing = (): Error =>
    new Error(`${quote(found.value)}${placeOf(found)} refers to a token that does not exist.`)
  if (!target) throw missing()

  const { token, rest } = target
  const name = [token.path, ...rest].join(".")
  const trail = [...found.trail, name]
  if (found.trail.includes(name)) {
    throw new Error(`${quote(found.value)} is a circular reference: ${trail.join(" → ")}.`)
  }
  checkNesting(found.trail.length)

  let next = follow(tree, { value: token.value, trail, token })
  for (const step of rest) next = follow(tree, part(next, step))
  if (next.value === undefined) throw missing()

  const hasAlpha = rest.length === 0 && token.alpha !== undefined
  return hasAlpha ? { ...next, alpha: { value: token.alpha, trail, token } } : next
}

/** Where a value stands, if that is not the shadow token that errors already name. */
export function placeOf({ token, trail }: Found): string {
  return token.path === trail[0] ? "" : ` (in ${token.path}, ${token.file})`
}

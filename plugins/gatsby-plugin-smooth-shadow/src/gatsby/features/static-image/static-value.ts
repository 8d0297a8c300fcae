import type { NodePath, types } from "@babel/core"
import { isRecord } from "../../../input/rules"

// Babel's `evaluate` gives up on an object that is named twice, and on TypeScript's assertions.

type Path = NodePath<types.Node | null | undefined>

export const UNKNOWN = Symbol("not known at build time")

export function isKnown(value: unknown): boolean {
  return typeof value === "object" && value
    ? Object.values(value).every(isKnown)
    : value !== UNKNOWN
}

function evaluateKey(key: Path, isComputed: boolean, seen: Path[]): unknown {
  return !isComputed && key.isIdentifier() ? key.node.name : evaluateStatic(key, seen)
}

function evaluateObject(path: NodePath<types.ObjectExpression>, seen: Path[]): unknown {
  const entries: [string, unknown][] = []
  for (const property of path.get("properties")) {
    if (property.isSpreadElement()) {
      const spread = evaluateStatic(property.get("argument"), seen)
      if (spread === UNKNOWN) return UNKNOWN
      entries.push(...Object.entries(spread ?? {}))
      continue
    }
    if (!property.isObjectProperty()) return UNKNOWN
    const key = evaluateKey(property.get("key"), property.node.computed, seen)
    if (key === UNKNOWN) return UNKNOWN
    entries.push([String(key), evaluateStatic(property.get("value"), seen)])
  }
  return Object.fromEntries(entries)
}

/** Whether this reference to an object writes to a property of it, or passes it to `Object.assign`. */
function isMutated(reference: NodePath): boolean {
  const { key, parentPath: parent } = reference.find(({ key }) => key !== "object") ?? reference
  return Boolean(
    (key === "left" && parent?.isAssignmentExpression()) ||
    parent?.isUpdateExpression() ||
    parent?.isUnaryExpression({ operator: "delete" }) ||
    (key === 0 &&
      parent?.isCallExpression() &&
      parent.get("callee").matchesPattern("Object.assign")),
  )
}

/** Evaluates an expression at build time. Each part that is known only at run time becomes `UNKNOWN`. */
export function evaluateStatic(path: Path, outer: Path[] = []): unknown {
  if (outer.includes(path)) return UNKNOWN
  const seen = [...outer, path]
  if (path.node && "expression" in path.node && typeof path.node.expression === "object")
    return evaluateStatic(path.get("expression") as Path, seen)
  if (path.isObjectExpression()) return evaluateObject(path, seen)
  if (path.isArrayExpression() && !path.get("elements").some((each) => each.isSpreadElement()))
    return path.get("elements").map((each) => evaluateStatic(each, seen))
  if (path.isMemberExpression()) {
    const object = evaluateStatic(path.get("object"), seen)
    const key = evaluateKey(path.get("property"), path.node.computed, seen)
    if (isRecord(object) && key !== UNKNOWN) return object[String(key)]
  }
  const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined
  if (binding?.constant && binding.path.isVariableDeclarator()) {
    const { id, init } = binding.path.node
    const isPlain = id.type === "Identifier" && init && !binding.referencePaths.some(isMutated)
    return isPlain ? evaluateStatic(binding.path.get("init"), seen) : UNKNOWN
  }
  const { confident, value } = path.evaluate()
  return confident ? value : UNKNOWN
}

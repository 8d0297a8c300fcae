import type { NodePath, types } from "@babel/core"
import { isRecord } from "../../../input/rules"
import { evaluateStatic } from "./static-value"

export type Element = NodePath<types.JSXOpeningElement>

function evaluateAttribute(path: NodePath<types.Node | null | undefined>): unknown {
  return path.node ? evaluateStatic(path) : true
}

/** Reads a prop as gatsby-plugin-image does: from the last attribute or readable spread that sets it. */
export function getStaticProp(element: Element, name: string, only?: "spreads"): unknown {
  let found: unknown
  for (const attribute of element.get("attributes")) {
    if (attribute.isJSXSpreadAttribute()) {
      const spread = evaluateAttribute(attribute.get("argument"))
      if (isRecord(spread) && name in spread) found = spread[name]
    } else if (!only && attribute.isJSXAttribute() && attribute.node.name.name === name) {
      found = evaluateAttribute(attribute.get("value"))
    }
  }
  return found
}

import type { NodePath, types } from "@babel/core"
import { isRecord } from "../../../input/rules"
import { staticValue } from "./static-value"

export type Element = NodePath<types.JSXOpeningElement>

function valueOf(path: NodePath<types.Node | null | undefined>): unknown {
  return path.node ? staticValue(path) : true
}

/** A prop as gatsby-plugin-image finds its own: the last attribute, or spread that it can read. */
export function staticProp(element: Element, name: string, only?: "spreads"): unknown {
  let found: unknown
  for (const attribute of element.get("attributes")) {
    if (attribute.isJSXSpreadAttribute()) {
      const spread = valueOf(attribute.get("argument"))
      if (isRecord(spread) && name in spread) found = spread[name]
    } else if (!only && attribute.isJSXAttribute() && attribute.node.name.name === name) {
      found = valueOf(attribute.get("value"))
    }
  }
  return found
}

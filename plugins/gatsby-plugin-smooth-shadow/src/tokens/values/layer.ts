import { quote } from "../../input/errors"
import { MAX_LENGTH } from "../../input/limits"
import type { Layer } from "../../shadow/layer"
import { follow, part, placeOf, type Found } from "../references"
import type { Tree } from "../tree"
import { badValue, readAlpha, readLength, readPaint } from "./values"

/** The names that tools give each part of a layer. An offset's standard name is last, for errors. */
const NAMES = {
  x: ["x", "offset-x", "offsetX"],
  y: ["y", "offset-y", "offsetY"],
  blur: ["blur", "radius", "blurRadius", "shadowRadius"],
  spread: ["spread", "spreadRadius"],
  alpha: ["alpha", "opacity", "shadowOpacity"],
  type: ["type", "shadowType"],
  color: ["shadowColor", "color"],
  offset: ["shadowOffset", "offset"],
  others: ["inset", "visible", "blendMode"],
}

const KNOWN = Object.values(NAMES).flat()

/** Any other key, such as a description, changes nothing. */
const MEANINGFUL =
  /blur|spread|offset|radius|alpha|opacity|inset|inner|colou?r|angle|distance|position|hidden|enabled/i

const INNER = /^(inner[-_ ]?(shadow)?|inset)$/i
const OUTER = /^((drop|box|outer)?[-_ ]?shadow|outer|outset|drop|)$/i

function readInset(inset: Found, type: Found): boolean {
  const name = String(type.value ?? "")
  if (!INNER.test(name) && !OUTER.test(name))
    throw badValue("type", type, "dropShadow or innerShadow")
  const value = inset.value ?? INNER.test(name)
  if (value === true || value === "true") return true
  if (value === false || value === "false") return false
  throw badValue("inset", inset, "true or false")
}

/** A layer object as a list of one, or of none if it is hidden. */
export function readLayer(tree: Tree, layer: Found): Layer[] {
  const strange = Object.keys(layer.value as object).find(
    (key) => !KNOWN.includes(key) && MEANINGFUL.test(key),
  )
  if (strange)
    throw new Error(
      `${quote(strange)}${placeOf(layer)} is not a part of a shadow that is understood.`,
    )
  const first = (names: string[]): string | undefined =>
    names.find((name) => part(layer, name).value !== undefined)
  const valueOf = (name = ""): Found => follow(tree, part(layer, name))

  if (valueOf("visible").value === false) return []
  const blend = valueOf("blendMode")
  if (!/^(normal|pass_through)$/i.test(String(blend.value ?? "normal")))
    throw badValue("blendMode", blend, "normal, since CSS cannot blend a shadow")

  const length = (name: string | undefined, min = -MAX_LENGTH): number =>
    name ? readLength(tree, part(layer, name), name, min, MAX_LENGTH) : 0
  function offset(axis: "x" | "y", side: "width" | "height"): number {
    if (!first(NAMES.offset)) return length(first(NAMES[axis]) ?? NAMES[axis].at(-1))
    const pair = valueOf(first(NAMES.offset))
    const found = part(pair, part(pair, side).value === undefined ? axis : side)
    return readLength(tree, found, `offset.${axis}`, -MAX_LENGTH, MAX_LENGTH)
  }
  const paint = readPaint(tree, part(layer, first(NAMES.color) ?? "color"))
  const alpha = first(NAMES.alpha)
  return [
    {
      x: offset("x", "width"),
      y: offset("y", "height"),
      blur: length(first(NAMES.blur), 0),
      spread: length(first(NAMES.spread)),
      color: paint.hex,
      opacity: alpha ? readAlpha(tree, part(layer, alpha)) : paint.alpha,
      inset: readInset(valueOf("inset"), valueOf(first(NAMES.type))),
    },
  ]
}

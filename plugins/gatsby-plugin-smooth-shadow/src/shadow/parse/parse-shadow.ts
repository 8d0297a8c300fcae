import { isFunctionNode } from "@csstools/css-parser-algorithms"
import type { Paint } from "../../color/parse"
import { parseLength } from "../../input/css-number"
import {
  findMissingBracket,
  getFunctionName,
  parseCssValue,
  splitAt,
  joinNodes,
  type Node,
} from "../../input/css-value"
import { createValueError, getMessage, quote } from "../../input/errors"
import { checkLayerCount } from "../../input/limits"
import { memoize } from "../../input/memoize"
import { BLACK, type Layer } from "../layer"
import { blurRule, offsetRule } from "../option-rules"
import { extractShadowValues } from "./css-declarations"
import { readPaint } from "./page-colors"

/** Matches a variable, an interpolation or a mixin. */
const SASS = /\$[a-z_]|#\{|@include\b/i

/** The limit in `min(1px, 1.4cqi)`, by which a responsive shadow shrinks. Without it, the shadow has its largest size. */
const CONTAINER_LIMIT = /(?<=min\([^(),]+),\s*[\d.]+cqi\s*(?=\))/g

function readLayer(nodes: readonly Node[]): Layer {
  const lengths: number[] = []
  let paint: Paint | undefined
  let inset = false
  const last = nodes.filter((node) => joinNodes([node]) !== "inset").at(-1)

  for (const node of nodes) {
    const piece = joinNodes([node])
    const length = parseLength(piece)
    if (length !== undefined) {
      lengths.push(length)
    } else if (piece === "inset" && !inset) {
      inset = true
    } else {
      // After the blur, a last `var()` is the colour. Before it, a `var()` may be a length.
      const isColorVariable =
        !paint && lengths.length > 2 && node === last && getFunctionName(node) === "var"
      const color = isColorVariable ? { hex: BLACK, alpha: 1 } : readPaint(node)
      if (!color) {
        throw new Error(`cannot resolve ${quote(piece)} to a length in px or rem, or a colour.`)
      }
      if (paint) throw new Error(`${quote(piece)} is a second colour; is a comma missing?`)
      paint = color
    }
  }
  if (lengths.length < 2 || lengths.length > 4) {
    throw new Error(`a layer takes 2 to 4 lengths, and this one has ${lengths.length}.`)
  }
  const [x, y, blur = 0, spread = 0] = lengths
  return {
    x: offsetRule.read(x, "x"),
    y: offsetRule.read(y, "y"),
    blur: blurRule.read(blur, "blur"),
    spread: offsetRule.read(spread, "spread"),
    color: paint?.hex ?? BLACK,
    opacity: paint?.alpha ?? 1,
    inset,
  }
}

/** Its third length is a standard deviation, which is half of a `box-shadow`'s blur. */
function readFilter([node]: readonly Node[]): Layer {
  const [parts, ...more] =
    isFunctionNode(node) && getFunctionName(node) === "drop-shadow" ? splitAt(",", node.value) : []
  if (!parts) throw new Error("only drop-shadow() filters can be read.")
  const layer = readLayer(parts)
  if (more.length || layer.spread || layer.inset)
    throw new Error("drop-shadow() takes one layer, with no spread or inset.")
  return { ...layer, blur: blurRule.read(layer.blur * 2, "blur") }
}

/** The reason comes first, because the layer's text may be long. */
function addLayerToError(error: unknown, index: number, nodes: readonly Node[]): Error {
  const [message, layer] = [getMessage(error), quote(joinNodes(nodes))]
  const text = message.includes(layer) ? "" : `: ${layer}`
  return new Error(`${message} This is in layer ${index + 1}${text}.`, { cause: error })
}

function readValue(value: string): Layer[] {
  const bracket = findMissingBracket(value)
  if (bracket) throw new Error(`a closing bracket "${bracket}" is missing in ${quote(value)}.`)
  const groups = splitAt(",", parseCssValue(value.toLowerCase().replace(CONTAINER_LIMIT, "")))
  const isFilter =
    groups.length === 1 && groups[0].some((node) => getFunctionName(node) === "drop-shadow")
  const entries = isFilter
    ? groups[0].map((node) => [node])
    : groups.filter((nodes) => joinNodes(nodes) !== "none")
  checkLayerCount(entries.length)
  return entries.map((nodes, index) => {
    try {
      return (isFilter ? readFilter : readLayer)(nodes)
    } catch (error) {
      throw addLayerToError(error, index, nodes)
    }
  })
}

function getGeometryKey(layers: Layer[]): string {
  return layers.map(({ x, y, blur, spread, inset }) => [x, y, blur, spread, inset]).join()
}

const readShadow = memoize((css: string): Layer[] => {
  // A declaration that a later one repeats in another colour is its fallback.
  const values = extractShadowValues(css).map(readValue)
  const layers = Array.from(
    new Map(values.map((each) => [getGeometryKey(each), each])).values(),
  ).flat()
  checkLayerCount(layers.length)
  return layers
})

/**
 * Reads a `box-shadow` or a `drop-shadow()` as people copy it: a value, declarations or whole rules. A colour that
 * depends on the page (absent, `currentColor`, or from a `var()`) becomes black.
 */
export function parseShadow(css: string): Layer[] {
  if (typeof css !== "string") throw createValueError("css", css, "a box-shadow, as text")
  try {
    return readShadow(css).map((layer) => ({ ...layer }))
  } catch (error) {
    const hint = SASS.test(css)
      ? "this looks like Sass, so paste the CSS that it compiles to: "
      : ""
    throw new Error(`css: ${hint}${getMessage(error)}`, { cause: error })
  }
}

import { hexToRgb } from "../color/hex"
import { round, writeColor } from "../color/write"
import { createValueError, quote, prefixErrors } from "../input/errors"
import { checkLayerCount } from "../input/limits"
import { choiceRule, isRecord, readOptions, createRule } from "../input/rules"
import { BLACK, checkLayers, type Layer } from "../shadow/layer"
import { toBoxShadow } from "../shadow/write/css"
import { OUR_EXTENSION, toPropertyName, toTokenPath, createUniqueName } from "./names"

const FORMATS = ["2025.10", "string", "css"] as const

interface WriteOptions {
  /** `2025.10` (default), the older `string` form, or a `css` stylesheet of custom properties. */
  format?: (typeof FORMATS)[number]
  /** For `css`: where the properties are declared. `:root` by default. */
  selector?: string
}

type Entries = [string, readonly Layer[]][]

const SELECTOR = /^(?:[\w\s.#:,>+~-]|\[[\w-]+(?:[~|^$*]?=(?:[\w-]+|"[\w -]*"|'[\w -]*'))?\])+$/

const rules = {
  format: choiceRule(FORMATS),
  selector: createRule("a selector of names, classes, ids and attributes", (value) =>
    typeof value === "string" && value.trim() && SELECTOR.test(value) ? value : undefined,
  ),
}

/** Keeps all that a designer typed, and drops the noise of floating point. */
const DIGITS = 6

function toObjectForm({ x, y, blur, spread, color, opacity, inset }: Layer): object {
  const length = (value: number): object => ({ value: round(value, DIGITS), unit: "px" })
  const components = hexToRgb(color).map((channel) => round(channel / 255, 4))
  return {
    color: { colorSpace: "srgb", components, alpha: round(opacity, DIGITS), hex: color },
    offsetX: length(x),
    offsetY: length(y),
    blur: length(blur),
    spread: length(spread),
    ...(inset && { inset }),
  }
}

/** The schema wants at least one layer. The extension lets this read back as none. */
const EMPTY = {
  $value: [
    toObjectForm({ x: 0, y: 0, blur: 0, spread: 0, color: BLACK, opacity: 0, inset: false }),
  ],
  $extensions: { [OUR_EXTENSION]: { empty: true } },
}

/** Style Dictionary ignores a separate `alpha` and `inset`. It reads `rgba()` and `type`. */
function toStringForm({ x, y, blur, spread, color, opacity, inset }: Layer): object {
  const length = (value: number): string => `${round(value, DIGITS)}px`
  return {
    color: writeColor(color, opacity, DIGITS),
    offsetX: length(x),
    offsetY: length(y),
    blur: length(blur),
    spread: length(spread),
    ...(inset && { inset, type: "inset" }),
  }
}

function writeJson(entries: Entries, toToken: (layers: readonly Layer[]) => object): string {
  const root: Record<string, unknown> = {}
  for (const [name, layers] of entries) {
    let node = root
    for (const step of toTokenPath(name)) node = (node[step] ??= {}) as typeof root
    // A name that is also a group has its token at `$root`.
    if (entries.some(([other]) => other.startsWith(`${name}.`))) node = node.$root = {}
    Object.assign(node, { $type: "shadow" }, toToken(layers))
  }
  return `${JSON.stringify(root, null, 2)}\n`
}

function writeStylesheet(entries: Entries, selector: string): string {
  const taken = new Set<string>()
  const lines = entries.map(([name, layers]) => {
    // `a.b` and `a-b` are one property name; the later of them in sort order is told apart.
    const property = toPropertyName(taken.has(toPropertyName(name)) ? createUniqueName(name) : name)
    taken.add(property)
    return `  ${property}: ${toBoxShadow(layers)};\n`
  })
  return `${selector} {\n${lines.join("")}}\n`
}

/** The text of a token file or a stylesheet, for shadows by dotted name. Names are sorted. */
export function toTokens(
  shadows: Record<string, readonly Layer[]>,
  options: WriteOptions = {},
): string {
  if (!isRecord(shadows)) throw createValueError("shadows", shadows, "an object of layers by name")
  const { format, selector = ":root" } = readOptions<WriteOptions>(options, rules)
  const entries = Object.entries(shadows).sort(([a], [b]) => (a < b ? -1 : 1))
  for (const [name, layers] of entries) checkLayers(layers, quote(name))
  if (format === "css") return writeStylesheet(entries, selector)

  for (const [name, layers] of entries)
    prefixErrors(quote(name), () => checkLayerCount(layers.length))
  return writeJson(entries, (layers) => {
    if (format !== "string") return layers.length ? { $value: layers.map(toObjectForm) } : EMPTY
    // Style Dictionary would print nothing for an empty list.
    return { $value: layers.length ? layers.map(toStringForm) : "none" }
  })
}

import { formatHex, interpolateWithPremultipliedAlpha, parse } from "culori/fn"
import type { Color, Mode } from "culori"
import valueParser, { type FunctionNode, type Node } from "postcss-value-parser"
import { splitAt, textOf } from "../input/css-value"
import { invalid, within } from "../input/errors"
import { checkCssSize } from "../input/limits"
import { memoize } from "../input/memoize"
import type { Rule } from "../input/rules"
import { clamp } from "./clamp"
import { toRgb } from "./spaces"

/** A colour in sRGB, with its alpha held apart. */
export interface Paint {
  hex: string
  alpha: number
}

const MIX_SPACES = new Map<string, Mode>([
  ["srgb", "rgb"],
  ["srgb-linear", "lrgb"],
  ["display-p3", "p3"],
  ["xyz", "xyz65"],
  ["xyz-d65", "xyz65"],
  ["xyz-d50", "xyz50"],
  ...(["hsl", "hwb", "lab", "lch", "oklab", "oklch"] as const).map((mode): [string, Mode] => [
    mode,
    mode,
  ]),
])

/** A number or a percentage, as a fraction. */
export function parseFraction(text: string): number | undefined {
  const amount = valueParser.unit(text)
  if (!amount || !["", "%"].includes(amount.unit)) return undefined
  return Number(amount.number) / (amount.unit ? 100 : 1)
}

function readMix({ nodes }: FunctionNode): Color | undefined {
  const groups = splitAt(",", nodes)
  const method = groups.length === 3 ? textOf(groups.shift() ?? []) : "in oklab"
  const mode = MIX_SPACES.get(method.replace(/^in /, ""))
  if (!mode || groups.length !== 2) return undefined

  const isShare = (node: Node): boolean => node.type === "word" && node.value.endsWith("%")
  const [from, to] = groups.map((group) => readColor(group.filter((node) => !isShare(node))))
  const [first, second] = groups.map((group) => parseFraction(textOf(group.filter(isShare))))
  const fromShare = first ?? 1 - (second ?? 0.5)
  const total = fromShare + (second ?? 1 - fromShare)
  if (!from || !to || !(total > 0)) return undefined

  const mix = interpolateWithPremultipliedAlpha([from, to], mode)(1 - fromShare / total)
  return { ...mix, alpha: (mix.alpha ?? 1) * Math.min(1, total) }
}

/** Relative syntax is read where it keeps the channels, as in `rgb(from navy r g b / 0.2)`. */
function readRelative({ nodes }: FunctionNode): Color | undefined {
  const [[, origin, ...channels], alphaNodes] = splitAt("/", nodes)
  const color = origin && readColor([origin])
  if (!color || !/^(r g b|h s l|h w b|l a b|l c h)$/.test(textOf(channels))) return undefined
  if (!alphaNodes || textOf(alphaNodes) === "alpha") return color
  const alpha = parseFraction(textOf(alphaNodes))
  return alpha === undefined ? undefined : { ...color, alpha }
}

function readColor(nodes: readonly Node[]): Color | undefined {
  const [node] = nodes
  if (nodes.length !== 1) return undefined
  // culori would take "100" or "fade" for hex digits without their "#".
  if (node.type === "word") return /^[\da-f]+$/.test(node.value) ? undefined : parse(node.value)
  if (node.type !== "function" || node.unclosed) return undefined

  if (node.value === "color-mix") return readMix(node)
  if (node.value === "light-dark") return readColor(splitAt(",", node.nodes)[0])
  if (node.nodes[0]?.value === "from") return readRelative(node)
  return parse(`${node.value}(${splitAt(",", node.nodes).map(textOf).join(", ")})`)
}

/** Any CSS colour that does not depend on the page, clipped to sRGB as browsers clip it. */
export const parseColor = memoize((text: string): Paint | undefined => {
  checkCssSize(text)
  const groups = splitAt(",", valueParser(text.toLowerCase()).nodes)
  let color: Color | undefined
  try {
    color = groups.length === 1 ? readColor(groups[0]) : undefined
  } catch {
    // culori throws on some malformed functions, where it gives undefined for others.
    return undefined
  }
  if (!color) return undefined
  return { hex: formatHex(toRgb(color)), alpha: clamp(color.alpha ?? 1, 0, 1) }
})

export const colorRule: Rule<Paint> = {
  allowed: "a CSS colour, such as #4060c0, navy or oklch(0.5 0.2 260)",
  read(value, name) {
    const paint = typeof value === "string" && within(name, () => parseColor(value))
    if (!paint) throw invalid(name, value, this.allowed)
    return paint
  },
}

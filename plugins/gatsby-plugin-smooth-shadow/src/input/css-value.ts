import valueParser, { type Node } from "postcss-value-parser"

/** The nodes between top-level dividers, without white space and comments. */
export function splitAt(divider: string, nodes: readonly Node[]): Node[][] {
  const groups: Node[][] = [[]]
  for (const node of nodes) {
    if (node.type === "div" && node.value === divider) groups.push([])
    else if (node.type !== "space" && node.type !== "comment") groups[groups.length - 1].push(node)
  }
  return groups
}

export function textOf(nodes: readonly Node[]): string {
  return nodes.map((node) => valueParser.stringify(node)).join(" ")
}

/** Pixels per unit. `rem` assumes the browser's default root size. */
const PIXELS = new Map([
  ["px", 1],
  ["rem", 16],
  ["pt", 96 / 72],
  ["pc", 16],
  ["in", 96],
  ["cm", 96 / 2.54],
  ["mm", 96 / 25.4],
])

/** A length in px, or `undefined` if it depends on the page. Only zero may lack a unit. */
export function parseLength(text: string): number | undefined {
  const length = valueParser.unit(text)
  if (!length) return undefined
  const amount = Number(length.number)
  const pixels = PIXELS.get(length.unit.toLowerCase())
  if (amount === 0 && (pixels || ["", "em"].includes(length.unit))) return 0
  return pixels && amount * pixels
}

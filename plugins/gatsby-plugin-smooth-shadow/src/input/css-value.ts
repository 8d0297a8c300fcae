import {
  isCommentNode,
  isFunctionNode,
  isTokenNode,
  isWhitespaceNode,
  parseListOfComponentValues,
  TokenNode,
  type ComponentValue,
  type FunctionNode,
} from "@csstools/css-parser-algorithms"
import {
  isTokenComma,
  isTokenDelim,
  tokenize,
  TokenType,
  type CSSToken,
} from "@csstools/css-tokenizer"

export type Node = ComponentValue

const CLOSERS: Partial<Record<string, string>> = {
  "function-token": ")",
  "(-token": ")",
  "[-token": "]",
  "{-token": "}",
}

function findMissingCloser(tokens: CSSToken[]): string | undefined {
  const awaited: string[] = []
  for (const [type, text] of tokens) {
    const closer = CLOSERS[type]
    if (closer) awaited.push(closer)
    else if (text === awaited.at(-1)) awaited.pop()
  }
  return awaited.at(-1)
}

/** The closing bracket that the text lacks, if it lacks one. */
export function findMissingBracket(css: string): string | undefined {
  return findMissingCloser(tokenize({ css }))
}

/** Text with an unclosed bracket becomes one invalid node, because the parser could not write it back. */
export function parseCssValue(css: string): Node[] {
  const tokens = tokenize({ css })
  if (findMissingCloser(tokens))
    return [new TokenNode([TokenType.BadString, css, 0, css.length, undefined])]
  return parseListOfComponentValues(tokens)
}

/** A function's name in lower case, or "" for any other node. */
export function getFunctionName(node: Node | undefined): string {
  return isFunctionNode(node) ? node.getName().toLowerCase() : ""
}

export function isDivider(divider: "," | "/", node: Node): boolean {
  if (!isTokenNode(node)) return false
  const token = node.value
  return (isTokenComma(token) || isTokenDelim(token)) && token[1] === divider
}

/** The nodes between top-level dividers, without white space and comments. */
export function splitAt(divider: "," | "/", nodes: readonly Node[]): Node[][] {
  const groups: Node[][] = [[]]
  for (const node of nodes) {
    if (isDivider(divider, node)) groups.push([])
    else if (!isWhitespaceNode(node) && !isCommentNode(node)) groups[groups.length - 1].push(node)
  }
  return groups
}

export function joinNodes(nodes: readonly Node[]): string {
  return nodes.join(" ")
}

/** Writes nodes as text without comments. A function call is replaced wherever `replace` returns a text for it. */
export function rewriteCalls(
  nodes: readonly Node[],
  replace: (call: FunctionNode) => string | undefined = () => undefined,
): string {
  const texts = nodes.map((node) => {
    if (!isFunctionNode(node)) return isCommentNode(node) ? " " : String(node)
    return replace(node) ?? node.name[1] + rewriteCalls(node.value, replace) + node.endToken[1]
  })
  return texts.join("")
}

/** Replaces each `light-dark()` by its colour for one scheme. */
export function resolveLightDark(css: string, isDark: boolean): string {
  if (!/light-dark\(/i.test(css)) return css
  return rewriteCalls(parseCssValue(css), (call) => {
    const colors = getFunctionName(call) === "light-dark" ? splitAt(",", call.value) : []
    return colors.length === 2
      ? resolveLightDark(joinNodes(colors[Number(isDark)]), isDark)
      : undefined
  })
}

import { createParser, render, type AstSelector } from "css-selector-parser"
import { createValueError, getMessage } from "../../input/errors"

const ALLOWED = "CSS selectors of elements, in a string or an array"

function parse(name: string, text: string): AstSelector {
  try {
    const read = createParser({ syntax: "latest" })
    const tree = read(text)
    // The parser stops silently at a bracket that closes nothing.
    if (read(`${text},a`).rules.length === tree.rules.length) throw new Error("it ends too early")
    return tree
  } catch (error) {
    const problem = getMessage(error).replace(/\.$/, "")
    throw Object.assign(createValueError(name, text, `${ALLOWED} (${problem})`), { cause: error })
  }
}

/** Validates a selector list, and writes it again from its syntax tree, so that it is safe in our CSS. */
export function readSelector(name: string, text: unknown): string {
  if (Array.isArray(text) && text.length)
    return text.map((each, index) => readSelector(`${name}[${index}]`, each)).join(", ")
  if (typeof text !== "string") throw createValueError(name, text, ALLOWED)
  const tree = parse(name, text)
  const selector = render(tree)
  // Even inside a CSS string, this could end the <style> element.
  if (selector.includes("<")) throw createValueError(name, text, `${ALLOWED}, without a "<"`)
  const isOfElements = !JSON.stringify(tree).includes('"type":"PseudoElement"')
  if (!isOfElements || tree.rules.some(({ combinator }) => combinator))
    throw createValueError(name, text, ALLOWED)
  return selector
}

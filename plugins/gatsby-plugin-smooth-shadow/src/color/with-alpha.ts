import { parseFraction } from "../input/css-number"
import { isBetween } from "../input/rules"
import { parseColor, type Paint } from "./parse"

/** A CSS colour, or one that is given an alpha as Sass and Tokens Studio do: `rgba(#102030, 0.5)`. */
export function paintOfText(text: string): Paint | undefined {
  const [, color, alpha] = /^\s*rgba?\((.+),([^,()]+)\)\s*$/i.exec(text) ?? []
  const inner = color ? parseColor(color) : undefined
  const fraction = inner && parseFraction(alpha.trim())
  return inner && isBetween(fraction, 0, 1) ? { ...inner, alpha: fraction } : parseColor(text)
}

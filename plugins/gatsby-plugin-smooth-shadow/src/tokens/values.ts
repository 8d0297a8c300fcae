import { parseColor, parseFraction, type Paint } from "../color/parse"
import { parseLength } from "../input/css-value"
import { invalid } from "../input/errors"
import { checkCssSize } from "../input/limits"
import { isBetween, isRecord } from "../input/rules"
import { writeColor } from "../color/write"
import { follow, part, placeOf, type Found } from "./references"
import type { Tree } from "./tree"

export function badValue(name: string, found: Found, allowed: string): Error {
  return invalid(`${name}${placeOf(found)}`, found.value, allowed)
}

function partValue(tree: Tree, found: Found, key: string | number): unknown {
  return follow(tree, part(found, key)).value
}

function pixelsOf(tree: Tree, found: Found): number | undefined {
  const { value } = found
  if (typeof value === "number") return value
  // Tokens Studio leaves out "px".
  if (typeof value === "string")
    return parseLength(value.trim()) ?? parseLength(`${value.trim()}px`)
  const [amount, unit] = ["value", "unit"].map((key) => partValue(tree, found, key))
  return typeof amount === "number" && typeof unit === "string"
    ? parseLength(`${amount}${unit}`)
    : undefined
}

export function readLength(tree: Tree, at: Found, name: string, min: number, max: number): number {
  const found = follow(tree, at)
  const pixels = pixelsOf(tree, found)
  if (isBetween(pixels, min, max)) return pixels + 0
  throw badValue(name, found, `a length in px or rem, from ${min} to ${max}px`)
}

export function readAlpha(tree: Tree, at: Found): number {
  const found = follow(tree, at)
  const alpha = typeof found.value === "string" ? parseFraction(found.value.trim()) : found.value
  if (isBetween(alpha, 0, 1)) return alpha
  throw badValue("alpha", found, "a number from 0 to 1")
}

/** In one string. Strings that each use the next one twice would otherwise double without end. */
const MOST_REFERENCES = 1000

/** Fills in the references inside a string, such as `0 2px {blur.m} {color.shade}`. */
export function readText(tree: Tree, found: Found, used = { references: 0 }): string {
  checkCssSize(String(found.value))
  return String(found.value).replace(/\{[^{}]+\}/g, (reference) => {
    if (++used.references > MOST_REFERENCES) {
      throw new Error(`the value is over the limit of ${MOST_REFERENCES} references.`)
    }
    const at = { ...found, value: reference }
    const target = follow(tree, at)
    if (target.alpha || (isRecord(target.value) && !("unit" in target.value))) {
      const { hex, alpha } = readPaint(tree, at, used)
      return writeColor(hex, alpha)
    }
    return isRecord(target.value) ? `${pixelsOf(tree, target)}px` : readText(tree, target, used)
  })
}

const FUNCTION_SPACES = ["hsl", "hwb", "lab", "lch", "oklab", "oklch"]

/** The 2025.10 colour spaces have CSS's names and ranges, so CSS's parser serves for them. */
function paintOfObject(tree: Tree, found: Found): Paint | undefined {
  const space = String(partValue(tree, found, "colorSpace"))
  const list = follow(tree, part(found, "components"))
  const components = Array.isArray(list.value)
    ? list.value.map((_, i) => partValue(tree, list, i))
    : []
  const channels = components.map((n, i) =>
    i > 0 && typeof n === "number" && /^h/.test(space) ? `${n}%` : String(n),
  )
  const opening = FUNCTION_SPACES.includes(space) ? `${space}(` : `color(${space} `
  const exact = components.length === 3 ? parseColor(`${opening}${channels.join(" ")})`) : undefined
  const hex = partValue(tree, found, "hex")
  const paint = exact ?? (typeof hex === "string" ? parseColor(hex) : undefined)

  const alpha = part(found, "alpha")
  return paint && alpha.value !== undefined ? { ...paint, alpha: readAlpha(tree, alpha) } : paint
}

function paintOfText(text: string): Paint | undefined {
  // Tokens Studio gives a colour an alpha as rgba(#102030, 0.5).
  const [, color, alpha] = /^\s*rgba?\((.+),([^,()]+)\)\s*$/i.exec(text) ?? []
  const inner = color ? parseColor(color) : undefined
  const fraction = inner && parseFraction(alpha.trim())
  return inner && isBetween(fraction, 0, 1) ? { ...inner, alpha: fraction } : parseColor(text)
}

export function readPaint(tree: Tree, at: Found, used = { references: 0 }): Paint {
  const found = follow(tree, at)
  const paint =
    typeof found.value === "string"
      ? paintOfText(readText(tree, found, used))
      : paintOfObject(tree, found)
  if (!paint) throw badValue("color", found, "a CSS colour, or { colorSpace, components }")
  return found.alpha ? { ...paint, alpha: readAlpha(tree, found.alpha) } : paint
}

import { parseDeclaration, splitStatements } from "../../input/css-statements"
import { substituteVariables } from "../../input/css-variables"
import { quote } from "../../input/errors"
import { checkCssSize } from "../../input/limits"
import { pickBaseRule, getSelector, pickCascaded, type Declaration } from "./base-rule"

const SHADOW_PROPERTY = /^(-\w+-)?box-?shadow$/i
const FILTER_PROPERTY = /^(-webkit-)?filter$/i

const TAILWIND_SHADOWS = "shadow inset-shadow ring-shadow inset-ring-shadow ring-offset-shadow"
const TAILWIND_FILTERS = "blur brightness contrast grayscale hue-rotate invert saturate sepia"

/** Tailwind sets these variables in its base styles, which a pasted rule does not include. */
const TAILWIND_DEFAULTS = new Map([
  ...TAILWIND_SHADOWS.split(" ").map((name) => [`--tw-${name}`, "none"] as const),
  ...TAILWIND_FILTERS.split(" ").map((name) => [`--tw-${name}`, ""] as const),
  ["--tw-ring-offset-width", "0px"],
  ["--tw-shadow-alpha", "100%"],
  ["--tw-inset-shadow-alpha", "100%"],
])

const TAILWIND_CLASS = /^(?:[^\s;{}]+:)?!?(drop-shadow|shadow)-\[([^\s;{}]*)\]!?$/
const PAGE = /(^|,\s*)(:root|:host|html|body|\*)\s*(,|$)/

/** Removes the quotes of a script, and what surrounds a value in a Tailwind class. */
function unwrap(value: string): string {
  const bare = value.replace(/!\s*important$/i, "").replace(/^(["'`])([^]*)\1,?$/, "$2")
  const [, kind, arbitrary] = TAILWIND_CLASS.exec(bare) ?? []
  const spaced = arbitrary?.replace(/_/g, " ")
  return !kind ? bare : kind === "shadow" ? spaced : `drop-shadow(${spaced})`
}

function parseDeclarations(css: string): Declaration[] {
  // Copied text may hold Unicode spaces and Sass comments, which CSS does not allow.
  const plain = css
    .replace(/[^\S\r\n]|\u200b/g, " ")
    .replace(/\/\*[^]*?\*\/|(?<![:\w("'])\/\/.*/g, " ")
  const statements = splitStatements(plain)
  return statements.map((statement) => {
    const { text, parents } = statement
    const parsed = TAILWIND_CLASS.test(text) ? undefined : parseDeclaration(statement)
    if (!parsed && statements.length > 1)
      throw new Error(`a property name is missing before ${quote(text)}.`)
    const { property, value } = parsed ?? { property: "box-shadow", value: text }
    return { property, value: unwrap(value), isImportant: /!\s*important$/i.test(text), parents }
  })
}

/** Without a `box-shadow`, the shadow is the one custom property that no other one uses. */
function findShadowVariable(all: Declaration[], css: string): string {
  const variables = all.filter(({ property }) => property.startsWith("--"))
  const used = new Set<string>(variables.flatMap(({ value }) => value.match(/--[\w-]+/g) ?? []))
  const names = Array.from(new Set(variables.map(({ property }) => property))).filter(
    (name) => !used.has(name),
  )
  if (names.length === 1) return `var(${names[0]})`
  if (names.length === 0) throw new Error(`there is no box-shadow in ${quote(css)}.`)
  throw new Error(`there are several values (${quote(names)}); paste just one.`)
}

/** Figma copies each layer as a declaration of its own, in no rule. */
function pickLayers(shadows: Declaration[]): Declaration[] {
  const plain = shadows.filter(({ property }) => !property.startsWith("-"))
  const isLayer = ({ parents, isImportant, value }: Declaration): boolean =>
    !parents.length && !isImportant && !/^none$/i.test(value)
  const last = pickCascaded(shadows)
  return plain.length > 1 && plain.every(isLayer) ? plain : last ? [last] : []
}

/** The `box-shadow` and `filter` values in pasted text: a bare value, declarations or whole rules. */
export function extractShadowValues(css: string): string[] {
  checkCssSize(css)
  const all = parseDeclarations(css)
  const isShadow = ({ property }: Declaration): boolean => SHADOW_PROPERTY.test(property)
  const isFilter = ({ property }: Declaration): boolean => FILTER_PROPERTY.test(property)
  const rule = pickBaseRule(
    all.filter(
      (each) => isShadow(each) || (isFilter(each) && /drop-shadow|var\(/i.test(each.value)),
    ),
  )
  function lookUpVariable(name: string): string | undefined {
    const own = all.filter(({ property }) => property === name)
    const inRule = own.filter((each) => rule[0] && getSelector(each) === getSelector(rule[0]))
    const atRest = inRule.filter(({ parents }) => parents.join() === rule[0].parents.join())
    return pickCascaded(
      atRest.length ? atRest : pickBaseRule(own, (selector) => PAGE.test(selector)),
    )?.value
  }
  const substitute = (value = ""): string =>
    substituteVariables(substituteVariables(value, { get: lookUpVariable }), TAILWIND_DEFAULTS)

  const drops = substitute(pickCascaded(rule.filter(isFilter))?.value)
  const values = [
    ...pickLayers(rule.filter(isShadow)).map(({ value }) => substitute(value)),
    ...(/drop-shadow\(/i.test(drops) ? [drops] : []),
  ]
  return values.length ? values : [substitute(findShadowVariable(all, css))]
}

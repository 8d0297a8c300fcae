import {
  ACTIVE,
  BOX_PROPERTY,
  CAST_BOX,
  CAST_FILTER,
  COLOR_PROPERTY,
  CORNERS,
  CURRENT_LINE,
  CURRENT_RGB,
  DARK_LINE,
  DARK_RGB,
  DARK_SHADOW,
  DECISION_ATTRIBUTE,
  FILTER_PROPERTY,
  FIT,
  hasInlineProperty,
  KEPT_ATTRIBUTE,
  LENGTH_FACTOR,
  LIFTED_ATTRIBUTE,
  LIGHT_LINE,
  LIGHT_RGB,
  OPACITY_FACTOR,
  PENDING,
  PICTURE_SCALE,
  PICTURE_STRENGTH,
  PICTURES,
  SCALE_PROPERTY,
  SCRIPT_ATTRIBUTE,
  SHARED_BOX,
  SHARED_FILTER,
  SIZE,
  STRENGTH_PROPERTY,
} from "../shared/names"
import { followsPage, getLightPage, TYPICAL_DARK_PAGE, writeLineColor } from "./build-style"
import { NEUTRAL_COLORS } from "./shared-style"
import type { ShadowPlan } from "../../shadow/cast"
import type { AutoSettings } from "./settings"

const BOX = hasInlineProperty(BOX_PROPERTY)
const FILTER = hasInlineProperty(FILTER_PROPERTY)
const POST = ".gatsby-resp-image-wrapper"

/** As specific as two ids, which beats a theme's selector. `!important` would also beat an inline style. */
const HIGH_SPECIFICITY = ":not(#_#_)"

const hasDecision = (word: string): string => `[${DECISION_ATTRIBUTE}~=${word}]`

function writeRule(selector: string, declarations: Record<string, string | undefined>): string {
  const written = Object.entries(declarations).filter(([, value]) => value)
  return `${selector}{${written.map((pair) => pair.join(":")).join(";")}}`
}

/** Matches a picture's outer element if it, its `<img>` or an ancestor matches the list. */
function matchInside(list: string): string {
  return `:where(${list},:is(${list}) *,:has(img:is(${list})))`
}

/** Rules in a cascade layer lose to the site's own rules. */
function wrapInLayer(rules: string): string {
  return `@layer smooth-shadow{${rules}}`
}

/** A registered property can be animated, and ignores a value that is not a number. */
function registerControl(name: string): string {
  return `@property ${name}{syntax:"<number>";inherits:true;initial-value:1}`
}

/** A `var()` is resolved where it is declared, so each picture and each card declares the shapes anew. */
function buildShapeRule({ shapes, adapts }: AutoSettings, plan: ShadowPlan): string {
  return writeRule(adapts ? `${PICTURES},[${DECISION_ATTRIBUTE}]` : PICTURES, {
    ...NEUTRAL_COLORS,
    [LIGHT_LINE]: "0",
    [DARK_LINE]: "0",
    [SIZE]: "1",
    [FIT]: `var(${SIZE})`,
    [PICTURE_STRENGTH]: `var(${STRENGTH_PROPERTY},1)`,
    [PICTURE_SCALE]: `var(${SCALE_PROPERTY},1)`,
    [OPACITY_FACTOR]: `var(${PICTURE_STRENGTH})`,
    [LENGTH_FACTOR]: `calc(var(${PICTURE_SCALE})*var(${FIT}))`,
    [CURRENT_RGB]: `var(${LIGHT_RGB})`,
    [CURRENT_LINE]: writeLineColor(getLightPage(plan), LIGHT_LINE),
    [COLOR_PROPERTY]: `rgb(var(${CURRENT_RGB}))`,
    [SHARED_BOX]: shapes.box,
    [SHARED_FILTER]: shapes.filter,
  })
}

/** The rules that paint the shadows of the build, where no script places them. */
function buildStaticRules({ scope: { only, except }, adapts }: AutoSettings): string[] {
  const page = adapts ? `:where(html:not([${SCRIPT_ATTRIBUTE}])) ` : ""
  const scope =
    `:not(${hasInlineProperty(PENDING)})` +
    (only ? matchInside(only) : "") +
    (except ? `:not(${matchInside(except)})` : "")
  const explicitCutout = `${POST}[style*="drop-shadow"]:not(${FILTER})`
  return [
    wrapInLayer(`${page}${FILTER}${scope}{filter:var(${FILTER_PROPERTY})}`),
    `${page}${FILTER}${scope}${HIGH_SPECIFICITY}{box-shadow:none}`,
    `${page}${BOX}${scope}${HIGH_SPECIFICITY}{box-shadow:var(${BOX_PROPERTY})}`,
    // gatsby-remark-images paints a backdrop behind a picture, which would make a rectangle of a cut-out.
    `${page}${POST}${FILTER}${scope} img,${explicitCutout} img{box-shadow:none!important}`,
  ]
}

function buildDarkRules(): string[] {
  const dark = hasDecision("dark")
  const withShape = dark + hasInlineProperty(DARK_SHADOW)
  return [
    writeRule(dark, {
      [CURRENT_RGB]: `var(${DARK_RGB})`,
      [CURRENT_LINE]: writeLineColor(TYPICAL_DARK_PAGE, DARK_LINE),
    }),
    `${withShape}:not(${FILTER}){${BOX_PROPERTY}:var(${DARK_SHADOW})!important}`,
    `${withShape}${FILTER}{${FILTER_PROPERTY}:var(${DARK_SHADOW})!important}`,
  ]
}

/** The rules that carry out the script's decisions. */
function buildScriptRules(): string[] {
  const casts = `${hasDecision("casts")}:not([${LIFTED_ATTRIBUTE}])`
  const box = `{box-shadow:var(${CAST_BOX})}`
  return [
    writeRule(hasDecision("casts"), {
      [CAST_BOX]: `var(${BOX_PROPERTY},none)`,
      [CAST_FILTER]: `var(${FILTER_PROPERTY},none)`,
    }),
    wrapInLayer(
      `${casts}${box}${casts}${hasDecision("filter")}{filter:var(${CAST_FILTER})}` +
        `${hasInlineProperty(CORNERS)}{border-radius:var(${CORNERS})}`,
    ),
    // Ours replaces the site's soft shadow, but gives way to one for the pointer or the focus.
    `${casts}:is(:not(${ACTIVE}),[${KEPT_ATTRIBUTE}])${HIGH_SPECIFICITY}${box}`,
    `${POST}${hasDecision("filter")} img,${hasDecision("filter")} ${POST} img{box-shadow:none!important}`,
  ]
}

export function buildCssRules(auto: AutoSettings, plan: ShadowPlan): string {
  return [
    ...[STRENGTH_PROPERTY, SCALE_PROPERTY].map(registerControl),
    buildShapeRule(auto, plan),
    ...buildStaticRules(auto),
    ...(auto.adapts && followsPage(plan) ? buildDarkRules() : []),
    ...(auto.adapts ? buildScriptRules() : []),
  ].join("")
}

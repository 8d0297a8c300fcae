import {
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
  GAPS,
  hasInlineProperty,
  LENGTH_FACTOR,
  KEYBOARD_FOCUS,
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
  SHARE,
  SITE_LAYERS,
  SIZE,
  STRENGTH_PROPERTY,
  WEIGHT,
} from "../shared/names"
import {
  followsPage,
  getLightPage,
  lightensGrey,
  TYPICAL_DARK_PAGE,
  writeBelowShape,
  writeLineColor,
} from "./build-style"
import { NEUTRAL_COLORS } from "./shared-style"
import { GREY_WEIGHT } from "../../color/shade"
import type { ShadowPlan } from "../../shadow/cast"
import { CARD_PROPERTY } from "../../shadow/properties"
import type { AutoSettings } from "./settings"

// `rules.sample.css` shows what comes out for `auto: true`. To write it again, run its test with
// `UPDATE_SAMPLE=1`, and then Prettier.

const BOX = hasInlineProperty(BOX_PROPERTY)
const FILTER = hasInlineProperty(FILTER_PROPERTY)
const POST = ".gatsby-resp-image-wrapper"

/** As specific as two ids, which beats a theme's selector. `!important` would also beat an inline style. */
const HIGH_SPECIFICITY = ":not(#_#_)"

/** Dark Reader rewrites our `var()`s into ones without a value, which would remove the site's shadow too. */
const WITHOUT_DARK_READER = ":where(html:not([data-darkreader-mode])) "

/** gatsby-remark-images paints a backdrop behind a picture, which would make a rectangle of a cut-out. */
const NO_BACKDROP = "{box-shadow:none!important}"

const hasDecision = (word: string): string => `[${DECISION_ATTRIBUTE}~=${word}]`

function writeRule(selector: string, declarations: Record<string, string | undefined>): string {
  const written = Object.entries(declarations).filter(([, value]) => value)
  return `${selector}{${written.map((pair) => pair.join(":")).join(";")}}`
}

/** Matches a picture's outer element if it, its `<img>` or an ancestor matches the list. */
function matchInside(list: string): string {
  return `:where(${list},:is(${list}) *,:has(img:is(${list})))`
}

/** Rules in a cascade layer lose to the site's own rules. A browser without layers drops them, so they hold only filters. */
function wrapInLayer(rules: string): string {
  return `@layer smooth-shadow{${rules}}`
}

/** A registered property can be animated, and ignores a value that is not a number. */
function registerControl(name: string): string {
  return `@property ${name}{syntax:"<number>";inherits:true;initial-value:1}`
}

/** A `var()` is resolved where it is declared, so each picture and each card declares the shapes anew. */
function buildShapeRules(auto: AutoSettings, plan: ShadowPlan): string[] {
  const { shapes, adapts } = auto
  const selector = adapts ? `${PICTURES},[${DECISION_ATTRIBUTE}]` : PICTURES
  const shapeRule = writeRule(selector, {
    ...NEUTRAL_COLORS,
    [WEIGHT]: "1",
    [SHARE]: "1",
    [LIGHT_LINE]: "0",
    [DARK_LINE]: "0",
    [SIZE]: "1",
    [FIT]: `var(${SIZE})`,
    [PICTURE_STRENGTH]: `var(${STRENGTH_PROPERTY},1)`,
    [PICTURE_SCALE]: `var(${SCALE_PROPERTY},1)`,
    [OPACITY_FACTOR]: `calc(var(${PICTURE_STRENGTH})*var(${WEIGHT})*var(${SHARE}))`,
    [LENGTH_FACTOR]: `calc(var(${PICTURE_SCALE})*var(${FIT}))`,
    [CURRENT_RGB]: `var(${LIGHT_RGB})`,
    [CURRENT_LINE]: writeLineColor(getLightPage(plan), LIGHT_LINE),
    [COLOR_PROPERTY]: `rgb(var(${CURRENT_RGB}))`,
    [SHARED_BOX]: shapes.box,
    [SHARED_FILTER]: shapes.filter,
  })
  const greyRule = `:is(${selector}):not(${hasInlineProperty(LIGHT_RGB)}){${WEIGHT}:${GREY_WEIGHT}}`
  return lightensGrey(plan, auto) ? [shapeRule, greyRule] : [shapeRule]
}

/** The rules that paint the shadows of the build, where no script places them. */
function buildStaticRules({ scope: { only, except, always }, adapts }: AutoSettings): string[] {
  const page = adapts ? `:where(html:not([${SCRIPT_ATTRIBUTE}])) ` : ""
  const chosen =
    `:not(${hasInlineProperty(PENDING)},${hasInlineProperty(CARD_PROPERTY)} *)` +
    (only ? matchInside(only) : "") +
    (except ? `:not(${matchInside(except)})` : "")
  const scope = always ? `:is(${chosen},${matchInside(always)})` : chosen
  return [
    wrapInLayer(
      `${page}${FILTER}${scope}{filter:var(${FILTER_PROPERTY})}${page}${POST}${FILTER}${scope} img${NO_BACKDROP}`,
    ),
    `${page}${FILTER}${scope}${HIGH_SPECIFICITY}{box-shadow:none}`,
    `${page}${BOX}${scope}:not(${hasInlineProperty(GAPS)})${HIGH_SPECIFICITY}{box-shadow:var(${BOX_PROPERTY})}`,
  ]
}

function buildDarkRules(): string[] {
  const dark = hasDecision("dark")
  const withShape = dark + hasInlineProperty(DARK_SHADOW)
  return [
    writeRule(dark, {
      [CURRENT_RGB]: `var(${DARK_RGB})`,
      [CURRENT_LINE]: writeLineColor(TYPICAL_DARK_PAGE, DARK_LINE),
      [WEIGHT]: "1!important",
    }),
    `${withShape}:not(${FILTER}){${BOX_PROPERTY}:var(${DARK_SHADOW})!important}`,
    `${withShape}${FILTER}{${FILTER_PROPERTY}:var(${DARK_SHADOW})!important}`,
  ]
}

/** The rules that carry out the script's decisions. */
function buildScriptRules(plan: ShadowPlan): string[] {
  // A site's script may overwrite the `style` attribute, and the site's own layers with it.
  const casts = `${hasDecision("casts")}${hasInlineProperty(FIT)}`
  // The copy of the site's shadow is used only while the focus is as it was when the copy was made.
  const focus = hasDecision("focus")
  const isCurrent = `:where(${focus}${KEYBOARD_FOCUS},:not(${focus},${KEYBOARD_FOCUS}))`
  const filter = hasDecision("filter")
  return [
    writeRule(hasDecision("casts"), {
      [CAST_BOX]: `var(${BOX_PROPERTY})`,
      [CAST_FILTER]: `var(${FILTER_PROPERTY},none)`,
      [SITE_LAYERS]: "initial",
    }),
    `${hasDecision("below")}{${CAST_BOX}:${writeBelowShape(plan)}!important}`,
    writeRule(hasDecision("black"), {
      [LIGHT_RGB]: "0 0 0!important",
      [DARK_RGB]: "0 0 0!important",
      [WEIGHT]: "1!important",
    }),
    // Our layers come first, so that they stay paired in a transition between the site's states.
    `${WITHOUT_DARK_READER}${casts}${isCurrent}:is(:not(${filter}),${BOX})${HIGH_SPECIFICITY}{box-shadow:var(${CAST_BOX}) var(${SITE_LAYERS},)}`,
    `:where(${casts}${hasInlineProperty(CORNERS)}){border-radius:var(${CORNERS})}`,
    wrapInLayer(
      `${casts}${filter}{filter:var(${CAST_FILTER})}${POST}${filter} img,${filter} ${POST} img${NO_BACKDROP}`,
    ),
  ]
}

export function buildCssRules(auto: AutoSettings, plan: ShadowPlan): string {
  const scriptRules = [...(followsPage(plan) ? buildDarkRules() : []), ...buildScriptRules(plan)]
  // Paper gets no shadows. The script decides for the screen's layout, and only for what has been near it.
  const painting = `@media screen{${[...buildStaticRules(auto), ...(auto.adapts ? scriptRules : [])].join("")}}`
  return [
    ...[STRENGTH_PROPERTY, SCALE_PROPERTY].map(registerControl),
    ...buildShapeRules(auto, plan),
    `${POST}[style*="drop-shadow"]:not(${FILTER}) img${NO_BACKDROP}`,
    // A browser that cannot read our colours would drop the whole `box-shadow`, with the site's layers.
    plan.settings.darkBackground ? `@supports (color:light-dark(red,red)){${painting}}` : painting,
  ].join("")
}

import type { Box } from "../decide/place"
import { getInlineStyle } from "../elements"
import { isMoving } from "../motion"
import { getLightness, type Ground } from "../../../color/ground"
import { getZoom, hasBox, readOverflow, type Overflow } from "./clip"
import {
  changesColors,
  paintColor,
  paintGradient,
  parseAlpha,
  parseRgb,
  parseSiteShadow,
} from "./computed-values"
import { describeMarkup } from "./markup"
import { hasExplicitShadow, readSiteStyle, type SiteStyle } from "./site-style"

/** What an element's computed style says about it. None of this depends on where it stands. */
export interface Appearance
  extends Overflow, Pick<Box, "radius" | "shadow" | "isSurface" | "recolors" | "ground"> {
  style: CSSStyleDeclaration
  site: SiteStyle
  /** What is painted behind the element itself. */
  behind: Ground
  /** The background that shows through its letters, under `background-clip: text`. */
  textFill?: Ground
  /** How many px are painted for each px of its CSS. */
  zoom: number
  /** Whether it has a background that hides what lies behind it. */
  isOpaque: boolean
  /** The markup of it and of each ancestor. */
  path: string
  /** It or an ancestor, if that is in mid-animation. */
  mover?: HTMLElement
}

export type ReadAppearance = (element: Element) => Appearance

/** Text that is lighter than this stands on something dark. */
const LIGHT_TEXT = 0.65
/** The least difference in lightness that makes a background visible. #fafafa on white has 0.02. */
const VISIBLE_STEP = 0.008

/** Only the text on it tells whether a picture, or the browser's own canvas, is dark. */
function guessGround(text: Element, isKnown: boolean): Ground {
  const level = getLightness(parseRgb(getComputedStyle(text).color)) < LIGHT_TEXT ? 255 : 0
  return { rgb: [level, level, level], isKnown }
}

/** The ground of a section that has a picture as its background. */
export function guessPictureGround(section: Element): Ground {
  return guessGround(section.querySelector("h1,h2,h3,p") || section, false)
}

function hasBorder(style: CSSStyleDeclaration): boolean {
  // One value or several, of which none may be 0.
  return !/(^| )0px/.test(style.borderWidth) && parseAlpha(style.borderTopColor) > 0
}

function findShadow(element: HTMLElement, { boxShadow, filter }: SiteStyle): Box["shadow"] {
  const isExplicit = hasExplicitShadow(element) && getInlineStyle(element).boxShadow !== "none"
  return isExplicit || filter.includes("drop-shadow")
    ? { isHard: true, isExplicit, weight: 0 }
    : parseSiteShadow(boxShadow)
}

function findGroundBehind(element: Element, outer: Appearance | undefined): Ground {
  const ground = outer ? outer.ground : guessGround(document.body, true)
  // `:is()` keeps a browser that does not know `:modal` from throwing.
  return element.matches("dialog:is(:modal)")
    ? paintColor(getComputedStyle(element, "::backdrop").backgroundColor, ground)
    : ground
}

function readAppearance(element: Element, outer: Appearance | undefined): Appearance {
  const style = getComputedStyle(element)
  const { backgroundColor, backgroundImage } = style
  const behind = findGroundBehind(element, outer)
  const background = backgroundImage.includes("url(")
    ? guessPictureGround(element)
    : paintGradient(backgroundImage, paintColor(backgroundColor, behind))
  const fillsText = style.backgroundClip === "text"
  const ground = fillsText ? behind : background

  // A link around a picture may be underlined by a `box-shadow`.
  const isBox = hasBox(element, style)
  const site = readSiteStyle(element)
  const shadow = isBox ? findShadow(element as HTMLElement, site) : undefined
  const step = Math.abs(getLightness(ground.rgb) - getLightness(behind.rgb))
  const hasBackground = (backgroundImage !== "none" && !fillsText) || step > VISIBLE_STEP

  return Object.assign(readOverflow(element, style), {
    style,
    behind,
    ground,
    textFill: fillsText ? background : outer && outer.textFill,
    zoom: getZoom(element),
    site,
    shadow,
    radius: Math.min(50, parseFloat(site.borderRadius)),
    isSurface: isBox && (Boolean(shadow) || hasBackground || hasBorder(style)),
    isOpaque: isBox && !fillsText && parseAlpha(backgroundColor) > 0.5,
    recolors: changesColors(site.filter) || style.mixBlendMode !== "normal",
    path: element.contains(document.body) ? "" : `${outer!.path} ${describeMarkup(element)}`,
    mover: isMoving(element as HTMLElement) ? (element as HTMLElement) : outer && outer.mover,
  })
}

/** Gives a function that reads each element once. */
export function createAppearanceReader(): ReadAppearance {
  const appearances = new Map<Element, Appearance>()
  return function read(element): Appearance {
    const parent = element.parentElement
    if (!appearances.has(element))
      appearances.set(element, readAppearance(element, parent ? read(parent) : undefined))
    return appearances.get(element)!
  }
}

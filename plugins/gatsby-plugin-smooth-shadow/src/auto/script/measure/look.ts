import type { Side } from "../../../color/image-colors"
import type { Box } from "../decide/place"
import type { Rect } from "../rect"
import {
  blendGradient,
  blendLightness,
  changesColors,
  classifyShadow,
  parseAlpha,
} from "./computed-values"
import { readRestingStyle } from "./site-style"

/** What an element's computed style says about it. None of this depends on where it stands. */
export interface Look extends Pick<
  Box,
  "radius" | "shadow" | "isSurface" | "recolors" | "lightness"
> {
  style: CSSStyleDeclaration
  clipsX: boolean
  clipsY: boolean
  /** Whether it has a background that hides what lies behind it. */
  isOpaque: boolean
  /** The tag and first class of it and of each ancestor. Pictures with the same path are alike. */
  path: string
}

export type ReadLook = (element: Element) => Look

/** Text that is lighter than this stands on something dark. */
const LIGHT_TEXT = 0.65
/** The least difference in lightness that makes a background visible. #fafafa on white has 0.02. */
const VISIBLE_STEP = 0.008

/** Reads a length on each side. In the name, `*` stands for the side. */
export function readSides(style: CSSStyleDeclaration, name: string): Rect {
  const read = (side: Side): number => parseFloat(style.getPropertyValue(name.replace("*", side)))
  return { top: read("top"), right: read("right"), bottom: read("bottom"), left: read("left") }
}

export function parseRadius(borderRadius: string): number {
  return Math.min(50, parseFloat(borderRadius))
}

/** Only the text on it tells whether a picture, or the browser's own canvas, is dark. Returns 0 or 1. */
export function guessLightness(text: Element): number {
  return blendLightness(getComputedStyle(text).color, 0) < LIGHT_TEXT ? 1 : 0
}

export function findText(section: Element): Element {
  return section.querySelector("h1,h2,h3,p") || section
}

function hasBorder(style: CSSStyleDeclaration): boolean {
  // One value or several, of which none may be 0.
  return !/(^| )0px/.test(style.borderWidth) && parseAlpha(style.borderTopColor) > 0
}

function readLook(element: Element, outer: Look | undefined): Look {
  const style = getComputedStyle(element)
  const { backgroundColor, backgroundImage } = style
  const behind = outer ? outer.lightness : guessLightness(document.body)
  const lightness = backgroundImage.includes("url(")
    ? guessLightness(findText(element))
    : blendGradient(backgroundImage, blendLightness(backgroundColor, behind))

  // A link around a picture is often inline, and may be underlined by a `box-shadow`. The overflow
  // and background of the root and the body apply to the window.
  const isPage = element.contains(document.body)
  const isBox = !isPage && (element.matches("img") || !/^(inline|contents)$/.test(style.display))
  const { boxShadow, filter } = readRestingStyle(element)
  const { style: inline } = element as HTMLElement
  const isFixedShadow =
    (inline.boxShadow && boxShadow !== "none") ||
    inline.getPropertyValue("--shadow") ||
    filter.includes("drop-shadow")
  const shadow = isBox ? (isFixedShadow ? "hard" : classifyShadow(boxShadow)) : undefined
  const hasBackground = backgroundImage !== "none" || Math.abs(lightness - behind) > VISIBLE_STEP
  const clipsPaint =
    /paint|strict|content/.test(style.contain) ||
    style.contentVisibility === "auto" ||
    style.clipPath !== "none"

  return {
    style,
    lightness,
    shadow,
    radius: parseRadius(style.borderRadius),
    isSurface: isBox && (Boolean(shadow) || hasBackground || hasBorder(style)),
    isOpaque: isBox && parseAlpha(backgroundColor) > 0.5,
    recolors: changesColors(filter) || style.mixBlendMode !== "normal",
    clipsX: isBox && (clipsPaint || style.overflowX !== "visible"),
    clipsY: isBox && (clipsPaint || style.overflowY !== "visible"),
    path: isPage ? "" : `${outer!.path} ${element.localName}.${element.classList[0]}`,
  }
}

/** Gives a function that reads each element once. */
export function createLookReader(): ReadLook {
  const looks = new Map<Element, Look>()
  return function read(element): Look {
    const parent = element.parentElement
    if (!looks.has(element))
      looks.set(element, readLook(element, parent ? read(parent) : undefined))
    return looks.get(element)!
  }
}

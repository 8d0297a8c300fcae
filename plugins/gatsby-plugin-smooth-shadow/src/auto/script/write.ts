import {
  BOX_PROPERTY,
  CAST_BOX,
  CAST_FILTER,
  DARK_LINE,
  DARK_RGB,
  DARK_SHADOW,
  DECISION_ATTRIBUTE,
  FILTER_PROPERTY,
  FIT,
  LIGHT_LINE,
  LIGHT_RGB,
  SHARE,
  WEIGHT,
} from "../shared/names"
import type { Paint } from "./decide/paint"
import type { Decision } from "./decide/place"

// Writes decisions to the page, as one attribute and a few custom properties. `style/rules.ts` paints them.

/** All that is written for one picture. */
export interface Outcome {
  picture: HTMLElement
  /** The picture's card or frame, or itself. */
  caster: HTMLElement
  decision: Decision
  paint: Paint
  /** The custom properties that the caster takes from the page. */
  state: Record<string, string>
}

interface Mark {
  /** The picture for which it was written. Slides take turns at one frame. */
  picture: Element
  properties: Record<string, string>
}

const marks = new WeakMap<Element, Mark>()

function setMark(element: HTMLElement, words: unknown[], mark: Mark): void {
  const old = marks.get(element)
  for (const name in Object.assign({}, old && old.properties, mark.properties))
    element.style.setProperty(name, mark.properties[name] || "")
  marks.set(element, mark)

  const value = words.filter(Boolean).join(" ")
  if (!value) element.removeAttribute(DECISION_ATTRIBUTE)
  else if (value !== element.getAttribute(DECISION_ATTRIBUTE))
    element.setAttribute(DECISION_ATTRIBUTE, value)
}

/** Removes what was written to an element for this picture. */
export function erase(element: HTMLElement, picture: Element): void {
  const mark = marks.get(element)
  if (mark && mark.picture === picture) setMark(element, [], { picture, properties: {} })
}

/** A copy of a card has the attribute of the original, and no picture of ours answers for it. */
export function eraseCopiedMarks(element: HTMLElement | null): void {
  if (!element) return
  if (!marks.has(element)) element.removeAttribute(DECISION_ATTRIBUTE)
  eraseCopiedMarks(element.parentElement)
}

/** The properties with which a card or a frame paints its picture's shadow. */
function copyShadow({ picture, caster, paint }: Outcome): Record<string, string> {
  const read = (name: string): string => picture.style.getPropertyValue(name)
  const filter = read(FILTER_PROPERTY)
  const dark = paint.isDark && read(DARK_SHADOW)
  const copy: Record<string, string> = filter
    ? { [CAST_FILTER]: dark || filter }
    : { [CAST_BOX]: dark || read(BOX_PROPERTY) }
  // The hairline marks the picture's edge, which is not that of a card with a title.
  const lines = caster.textContent === picture.textContent ? [LIGHT_LINE, DARK_LINE] : []
  for (const name of [LIGHT_RGB, DARK_RGB, WEIGHT].concat(lines)) copy[name] = read(name)
  return copy
}

export function write(outcome: Outcome): void {
  const { picture, caster, decision, paint, state } = outcome
  const { reason } = decision
  const dark = paint.isDark && "dark"
  const hasOtherCaster = caster !== picture
  if (reason || hasOtherCaster)
    setMark(picture, [reason || "card", dark], { picture, properties: {} })
  if (reason) return hasOtherCaster ? erase(caster, picture) : undefined

  const filter = picture.style.getPropertyValue(FILTER_PROPERTY) && "filter"
  const properties = Object.assign(
    { [FIT]: decision.fit.toFixed(3), [SHARE]: paint.share.toFixed(2) },
    state,
    hasOtherCaster && copyShadow(outcome),
  )
  setMark(caster, ["casts", filter, dark, paint.isBlack && "black"], { picture, properties })
}

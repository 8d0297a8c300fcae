import { scriptConfig } from "./config"
import { roundFit } from "./decide/decide"
import type { Decision } from "./decide/place"
import type { Measurement } from "./measure/measure"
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
} from "../shared/names"

// Writes decisions to the page, as one attribute and a few custom properties. `gatsby/auto/rules.ts` paints them.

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

/** The properties with which a card or a frame paints its picture's shadow. */
function copyShadow({ element, caster, isDark }: Measurement): Record<string, string> {
  const read = (name: string): string => element.style.getPropertyValue(name)
  const filter = read(FILTER_PROPERTY)
  const dark = isDark && read(DARK_SHADOW)
  const copy: Record<string, string> = filter
    ? { [CAST_FILTER]: dark || filter }
    : { [CAST_BOX]: dark || read(BOX_PROPERTY) }
  // The hairline marks the picture's edge, which is not that of a card with a title.
  const hasPictureEdge = caster.textContent === element.textContent
  for (const name of [LIGHT_RGB, DARK_RGB].concat(hasPictureEdge ? [LIGHT_LINE, DARK_LINE] : []))
    copy[name] = read(name)
  return copy
}

export function write(measurement: Measurement, { reason, fit }: Decision): void {
  const { element: picture, caster, size } = measurement
  const dark = measurement.isDark && "dark"
  const hasOtherCaster = caster !== picture
  if (reason || hasOtherCaster)
    setMark(picture, [reason || "card", dark], { picture, properties: {} })
  if (reason) return hasOtherCaster ? erase(caster, picture) : undefined

  const filter = picture.style.getPropertyValue(FILTER_PROPERTY) && "filter"
  const properties = Object.assign(
    { [FIT]: Math.min(fit, roundFit(size / scriptConfig.fullSize)).toFixed(3) },
    measurement.properties,
    hasOtherCaster && copyShadow(measurement),
  )
  setMark(caster, ["casts", filter, dark], { picture, properties })
}

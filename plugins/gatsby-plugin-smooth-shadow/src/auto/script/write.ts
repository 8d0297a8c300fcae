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
  SHARED_BOX,
  WEIGHT,
} from "../shared/names"
import type { Paint } from "../../color/paint"
import type { Decision } from "./decide/place"
import { follows, setProperty } from "./elements"
import type { CasterState } from "./measure/caster-state"

// Writes decisions to the page, as one attribute and a few custom properties. `style/rules.ts` paints them.

/** All that is written for one picture. */
export interface Outcome {
  picture: HTMLElement
  /** The picture's card or frame, or itself. */
  caster: HTMLElement
  /** Whether the shadow is a filter. */
  isCutout?: boolean
  decision: Decision
  paint: Paint
  state: CasterState
}

/** The words of an element's attribute, and its custom properties. */
interface Mark {
  /** The picture for which it is written. Slides take turns at one frame. */
  picture: Element
  words: unknown[]
  properties: Record<string, string>
}

const marks = new WeakMap<Element, Mark>()
/** The caster that each picture had when it was last written. */
const casters = new WeakMap<Element, HTMLElement>()

/** It writes only what differs, since a site's observer would notice even a value that stays. */
function setMark(mark: Mark, element: HTMLElement): void {
  const old = marks.get(element)
  marks.set(element, mark)
  for (const name in Object.assign({}, old && old.properties, mark.properties))
    setProperty(element, name, mark.properties[name])

  const value = mark.words.filter(Boolean).join(" ")
  if (!value) element.removeAttribute(DECISION_ATTRIBUTE)
  else if (value !== element.getAttribute(DECISION_ATTRIBUTE))
    element.setAttribute(DECISION_ATTRIBUTE, value)
}

/** An empty mark for each element that has one of this picture's. */
function listErasures(picture: HTMLElement): [HTMLElement, Mark][] {
  return [picture, casters.get(picture) || picture]
    .filter((element) => marks.has(element) && marks.get(element)!.picture === picture)
    .map((element) => [element, { picture, words: [], properties: {} }])
}

export function erase(picture: HTMLElement): void {
  new Map(listErasures(picture)).forEach(setMark)
}

/** A copy of a card has the attribute of the original, and no picture of ours answers for it. */
export function eraseCopiedMarks(element: HTMLElement | null): void {
  if (!element) return
  if (!marks.has(element)) element.removeAttribute(DECISION_ATTRIBUTE)
  eraseCopiedMarks(element.parentElement)
}

/** The properties with which a card or a frame paints its picture's shadow. */
function copyShadow({ picture, caster, paint, isCutout }: Outcome): Record<string, string> {
  const read = (name: string): string => picture.style.getPropertyValue(name)
  const filter = read(FILTER_PROPERTY)
  const dark = paint.isDark && read(DARK_SHADOW)
  // A `StaticImage` with gaps has only a filter, so its card takes the stylesheet's box shadow.
  const copy: Record<string, string> = isCutout
    ? { [CAST_FILTER]: dark || filter }
    : { [CAST_BOX]: filter ? `var(${SHARED_BOX})` : dark || read(BOX_PROPERTY) }
  // The hairline marks the picture's edge, which is not that of a card with a title.
  const lines = caster.textContent === picture.textContent ? [LIGHT_LINE, DARK_LINE] : []
  for (const name of [LIGHT_RGB, DARK_RGB, WEIGHT].concat(lines)) copy[name] = read(name)
  return copy
}

function createCasterMark(outcome: Outcome): Mark {
  const { picture, caster, decision, paint, state } = outcome
  return {
    picture,
    words: [
      "casts",
      outcome.isCutout && "filter",
      decision.isBelow && "below",
      paint.isDark && "dark",
      paint.isBlack && "black",
      state.hasFocus && "focus",
    ],
    properties: Object.assign(
      { [FIT]: decision.fit.toFixed(3), [SHARE]: paint.share.toFixed(2) },
      state.properties,
      caster !== picture && copyShadow(outcome),
    ),
  }
}

export function write(outcomes: Outcome[]): void {
  const next = new Map(outcomes.flatMap(({ picture }) => listErasures(picture)))
  for (const outcome of outcomes) {
    const { picture, caster, decision, paint } = outcome
    casters.set(picture, caster)
    const words = [decision.reason || "card", paint.isDark && "dark"]
    next.set(picture, { picture, words, properties: {} })
    // Of two slides that show in one frame, the later lies on top.
    const rival = next.get(caster)
    const isCovered = rival && rival.words[0] === "casts" && follows(rival.picture, picture)
    if (!decision.reason && !isCovered) next.set(caster, createCasterMark(outcome))
  }
  next.forEach(setMark)
}

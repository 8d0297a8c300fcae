import { scriptConfig } from "../config"
import { listAncestors, touches } from "../decide/decide"
import { findCaster } from "../decide/find-caster"
import type { Place, Reason } from "../decide/place"
import {
  ACTIVE,
  CORNERS,
  FILTER_PROPERTY,
  PICTURE_SCALE,
  PICTURE_STRENGTH,
  RIM,
  SCALE_PROPERTY,
  STRENGTH_PROPERTY,
} from "../../shared/names"
import { getShortSide, overlaps } from "../rect"
import { getWindowWidth, isDisplayed, MAIN_IMAGES, type MeasureBox, type MeasuredBox } from "./box"
import { blendLightness, DARK_BELOW } from "./computed-values"
import { parseRadius, type ReadLook } from "./look"
import type { FindSurroundings } from "./surroundings"

/** All that is known of one picture. */
export interface Measurement {
  element: HTMLElement
  /** What the decision needs, or why there is nothing to decide. */
  place: Place | Reason
  /** The picture's card or frame, or itself. */
  caster: HTMLElement
  /** The caster's short side, in px. */
  size: number
  isDark: boolean
  /** Pictures of one group get one decision. A picture in a post is a group of its own. */
  group: string | Element
  /** A picture that is faded out or out of view gets a shadow, but has no say in that of its group. */
  isPainted: boolean
  /** The pictures and cards that make it a tile. */
  touching: Element[]
  /** Whether it had the pointer or the focus, and so may not have looked as it does at rest. */
  wasActive: boolean
  /** Custom properties that the caster needs from the page. */
  properties: Record<string, string>
}

export interface Instruments {
  readLook: ReadLook
  measureBox: MeasureBox
  findSurroundings: FindSurroundings
}

export function findMainImage(picture: HTMLElement): HTMLElement | null {
  return picture.matches("img") ? picture : picture.querySelector(MAIN_IMAGES)
}

export function findExclusion(picture: Element, image: Element): "only" | "except" | undefined {
  const matches = (list: string): unknown =>
    picture.closest(`:is(${list})`) || image.matches(`:is(${list})`)
  if (scriptConfig.except && matches(scriptConfig.except)) return "except"
  if (scriptConfig.only && !matches(scriptConfig.only)) return "only"
}

/** Whether a box is faded out or clipped away, by itself or by an ancestor up to `last`. */
function isOutOfSight(box: MeasuredBox, last?: MeasuredBox): boolean {
  for (let at: MeasuredBox | undefined = box; at; at = at.parent) {
    if (at.clip && !overlaps(at.clip, box.rect)) return true
    if (at === last) break
    if (at.style.opacity === "0") return true
  }
  return false
}

/** A card does not inherit the controls that are set on its picture, so they are copied to it. */
function readPictureControls(picture: MeasuredBox, caster: MeasuredBox): Record<string, string> {
  const read = (name: string): string => {
    const value = picture.style.getPropertyValue(name)
    return value === caster.style.getPropertyValue(name) ? "" : value
  }
  return { [PICTURE_STRENGTH]: read(STRENGTH_PROPERTY), [PICTURE_SCALE]: read(SCALE_PROPERTY) }
}

export function measure(element: HTMLElement, instruments: Instruments): Measurement {
  const { readLook, measureBox, findSurroundings } = instruments
  const picture = measureBox(element)
  const image = findMainImage(element)
  const result: Measurement = {
    element,
    place: (image && findExclusion(element, image)) || "hidden",
    caster: element,
    size: 0,
    isDark: picture.lightness < DARK_BELOW,
    group: element.matches(".gatsby-resp-image-wrapper") ? element : picture.path,
    isPainted: false,
    touching: [],
    wasActive: false,
    properties: {},
  }
  if (result.place !== "hidden" || !image || !getShortSide(picture.rect) || !isDisplayed(element))
    return result

  const imageLook = readLook(image)
  const corners = imageLook.style.borderRadius
  picture.radius = Math.max(picture.radius, parseRadius(corners))
  picture.recolors = picture.recolors || imageLook.recolors
  const isCutout = Boolean(element.style.getPropertyValue(FILTER_PROPERTY))
  const caster = findCaster(picture, isCutout) as MeasuredBox
  // Of the slides that share one frame, the one that shows gives it its shadow.
  if (isOutOfSight(picture, caster)) return result

  const windowWidth = getWindowWidth()
  const isFadedOut = [caster]
    .concat(listAncestors(caster) as MeasuredBox[])
    .some(({ style }) => style.opacity === "0")
  const { neighbors, lightness } = findSurroundings(caster, isFadedOut)
  const rim = element.style.getPropertyValue(RIM)
  const isSwitchedOff = picture.style.getPropertyValue(STRENGTH_PROPERTY).trim() === "0"
  const rimLightness = rim ? blendLightness(`rgb(${rim})`, 0) : undefined
  return Object.assign(result, {
    place: { picture, isCutout, rimLightness, isSwitchedOff, neighbors, windowWidth },
    caster: caster.element,
    size: getShortSide(caster.rect),
    isDark: lightness < DARK_BELOW,
    isPainted: !isOutOfSight(caster) && caster.rect.right > 0 && caster.rect.left < windowWidth,
    touching: neighbors.filter((each) => touches(caster.rect, each)).map((each) => each.element),
    wasActive: caster.element.matches(ACTIVE),
    properties:
      caster === picture
        ? { [CORNERS]: corners === "0px" ? "" : corners }
        : readPictureControls(picture, caster),
  })
}

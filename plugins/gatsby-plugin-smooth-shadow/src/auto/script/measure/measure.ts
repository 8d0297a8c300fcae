import { scriptConfig } from "../config"
import { listAncestors, touches } from "../decide/decide"
import { findCaster } from "../decide/find-caster"
import type { Setting } from "../decide/paint"
import type { Place, Reason } from "../decide/place"
import {
  ACTIVE,
  CORNERS,
  FILTER_PROPERTY,
  PICTURE_SCALE,
  PICTURE_STRENGTH,
  RIM,
  SCALE_PROPERTY,
  SITE_LAYERS,
  STRENGTH_PROPERTY,
} from "../../shared/names"
import { getHeight, getShortSide, getWidth, overlaps, scale, type Rect } from "../rect"
import { getWindowWidth, isDisplayed, MAIN_IMAGES, type MeasureBox, type MeasuredBox } from "./box"
import type { ReadAppearance } from "./appearance"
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
  setting: Setting
  /** How far the whole shadow is visible, at the scale that the site has set. */
  reach: Rect
  /** Pictures of one group get one decision. A picture in a post is a group of its own. */
  group: string | Element
  /** A picture that is faded out or out of view gets a shadow, but has no say in that of its group. */
  isPainted: boolean
  /** The pictures and cards that make it a tile. */
  touching: Element[]
  /** Whether it had the pointer or the focus, and so may not have looked as it does at rest. */
  wasActive: boolean
}

/** A caster that is larger than its picture by no more than this has no room for a line of text. In px. */
const MAX_FRAME = 16

export interface Instruments {
  readAppearance: ReadAppearance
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

/** The custom properties that a caster takes from the page. They follow the pointer and the focus. */
export function readCasterState(
  picture: HTMLElement,
  caster: HTMLElement,
  readAppearance: ReadAppearance,
): Record<string, string> {
  const { boxShadow, style, radius } = readAppearance(caster)
  // A card does not inherit the controls that are set on its picture.
  const readControl = (name: string): string => {
    const value = readAppearance(picture).style.getPropertyValue(name)
    return value === style.getPropertyValue(name) ? "" : value
  }
  const corners = readAppearance(findMainImage(picture) || picture).style.borderRadius
  // A wrapper takes the corners of its `<img>`, unless the site has rounded it too.
  const takesCorners = caster === picture && (!radius || caster.style.getPropertyValue(CORNERS))
  return {
    [SITE_LAYERS]: boxShadow === "none" ? "" : `,${boxShadow}`,
    [PICTURE_STRENGTH]: readControl(STRENGTH_PROPERTY),
    [PICTURE_SCALE]: readControl(SCALE_PROPERTY),
    [CORNERS]: takesCorners && corners !== "0px" ? corners : "",
  }
}

function isCardWithText(caster: MeasuredBox, picture: MeasuredBox): boolean {
  const extra = (getSize: typeof getWidth): number => getSize(caster.rect) - getSize(picture.rect)
  return (
    Math.max(extra(getWidth), extra(getHeight)) > MAX_FRAME &&
    caster.element.textContent!.trim() !== picture.element.textContent!.trim()
  )
}

export function measure(element: HTMLElement, instruments: Instruments): Measurement {
  const { readAppearance, measureBox, findSurroundings } = instruments
  const picture = measureBox(element)
  const image = findMainImage(element)
  const result: Measurement = {
    element,
    place: (image && findExclusion(element, image)) || "hidden",
    caster: element,
    size: 0,
    setting: { ground: picture.ground, hasText: false },
    reach: scriptConfig.reach,
    group: element.matches(".gatsby-resp-image-wrapper") ? element : picture.path,
    isPainted: false,
    touching: [],
    wasActive: false,
  }
  if (result.place !== "hidden" || !image || !getShortSide(picture.rect) || !isDisplayed(element))
    return result

  const imageAppearance = readAppearance(image)
  picture.radius = Math.max(picture.radius, imageAppearance.radius)
  picture.recolors = picture.recolors || imageAppearance.recolors
  const isCutout = Boolean(element.style.getPropertyValue(FILTER_PROPERTY))
  const caster = findCaster(picture, isCutout) as MeasuredBox
  // Of the slides that share one frame, the one that shows gives it its shadow.
  if (isOutOfSight(picture, caster)) return result

  const windowWidth = getWindowWidth()
  const isFadedOut = [caster]
    .concat(listAncestors(caster) as MeasuredBox[])
    .some(({ style }) => style.opacity === "0")
  const reach = scale(
    scriptConfig.reach,
    Number(picture.style.getPropertyValue(SCALE_PROPERTY) || 1),
  )
  const { neighbors, ground } = findSurroundings(caster, reach, isFadedOut)
  const rimColor = element.style.getPropertyValue(RIM) || undefined
  const shadow = caster.shadow || picture.shadow
  return Object.assign(result, {
    place: { picture, isCutout, rimColor, neighbors, windowWidth },
    caster: caster.element,
    size: getShortSide(caster.rect),
    setting: {
      ground,
      hasText: isCardWithText(caster, picture),
      siteWeight: shadow && shadow.weight,
    },
    reach,
    isPainted: !isOutOfSight(caster) && caster.rect.right > 0 && caster.rect.left < windowWidth,
    touching: neighbors.filter((each) => touches(caster.rect, each)).map((each) => each.element),
    wasActive: caster.element.matches(ACTIVE),
  })
}

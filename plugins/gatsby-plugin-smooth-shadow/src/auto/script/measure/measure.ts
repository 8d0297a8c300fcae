import type { Setting } from "../../../color/paint"
import { saysLogo } from "../../shared/logo"
import { FILTER_PROPERTY, GAPS, PENDING, RIM, SCALE_PROPERTY } from "../../shared/names"
import { scriptConfig } from "../config"
import { listAncestors, touches } from "../decide/decide"
import type { RowMember } from "../decide/rows"
import { findCaster } from "../decide/find-caster"
import type { Place, Reason } from "../decide/place"
import { findMainImage } from "../elements"
import { getHeight, getShortSide, getWidth, mapRect, overlaps, type Rect } from "../rect"
import { findExclusion, isForced } from "../scope"
import { createAppearanceReader, type ReadAppearance } from "./appearance"
import {
  createBoxMeasurer,
  getWindowWidth,
  isDisplayed,
  type MeasureBox,
  type MeasuredBox,
} from "./box"
import { isInList } from "./lists"
import { createSurroundingsFinder, type FindSurroundings } from "./surroundings"

/** What the page shows of one picture. */
export interface Measurement extends Pick<RowMember, "variant" | "hasSay"> {
  picture: HTMLElement
  /** What the decision needs, or why there is nothing to decide. */
  place: Place | Reason
  /** The picture's card or frame, or itself. */
  caster: HTMLElement
  isCutout?: boolean
  /** The caster's short side, in the px of its own CSS. */
  size: number
  setting: Setting
  /** How far the whole shadow is visible, at the scale that the site has set. */
  reach: Rect
  /** The elements that are painted within its reach. */
  nearby: Element[]
  isHidden?: boolean
  /** Whether it, or a neighbour that touches it, is under the pointer. */
  isHovered?: boolean
  /** An element in mid-animation that holds it, or a neighbour. */
  mover?: HTMLElement
}

/** They remember what they have read, and so serve for one task only. */
export interface Instruments {
  readAppearance: ReadAppearance
  measureBox: MeasureBox
  findSurroundings: FindSurroundings
}

/** A caster that is larger than its picture by no more than this has no room for a line of text. In px. */
const MAX_FRAME = 16

export function createInstruments(): Instruments {
  const readAppearance = createAppearanceReader()
  return {
    readAppearance,
    measureBox: createBoxMeasurer(readAppearance),
    findSurroundings: createSurroundingsFinder(readAppearance),
  }
}

/** Whether a box is faded out or clipped away, by itself or by an ancestor up to `last`. */
function isOutOfSight(box: MeasuredBox, last?: MeasuredBox): boolean {
  for (let at: MeasuredBox | undefined = box; at; at = at.parent) {
    if (at.clip && !overlaps(at.clip, box.rect)) return true
    if (at === last || (at.scrolls && at !== box)) break
    if (at.style.opacity === "0" || box.style.visibility !== "visible") return true
  }
  return false
}

function isCardWithText(caster: MeasuredBox, picture: MeasuredBox): boolean {
  const extra = (getSize: typeof getWidth): number => getSize(caster.rect) - getSize(picture.rect)
  return (
    Math.max(extra(getWidth), extra(getHeight)) > MAX_FRAME &&
    caster.element.textContent!.trim() !== picture.element.textContent!.trim()
  )
}

/** A lazy `GatsbyImage` keeps its URL in `data-src` until it loads. */
function isNamedLogo({ alt, src, dataset }: HTMLImageElement): boolean {
  return saysLogo(`${alt} ${(dataset.src || src).split("/").pop()}`)
}

export function measure(element: HTMLElement, instruments: Instruments): Measurement {
  const { readAppearance, measureBox, findSurroundings } = instruments
  const picture = measureBox(element)
  const image = findMainImage(element)
  const exclusion = image && findExclusion(element, image)
  const result: Measurement = {
    picture: element,
    place: exclusion || "hidden",
    caster: element,
    size: 0,
    setting: { ground: picture.ground, hasText: false },
    reach: scriptConfig.reach,
    nearby: [],
    isHidden: !exclusion,
    mover: picture.mover,
  }
  if (exclusion || !image || !getShortSide(picture.rect) || !isDisplayed(element)) return result

  const { radius, recolors, style } = readAppearance(image)
  picture.radius = Math.max(picture.radius, radius)
  picture.recolors = picture.recolors || recolors
  const hasFilter = Boolean(element.style.getPropertyValue(FILTER_PROPERTY))
  // A stylesheet may change the `object-fit` of a `GatsbyImage`, which its props do not show.
  const hasGaps =
    Boolean(element.style.getPropertyValue(GAPS)) ||
    (!hasFilter &&
      element.matches("[data-gatsby-image-wrapper]") &&
      /contain|scale|none/.test(style.objectFit)) ||
    // The build could not read this `imgStyle`.
    (Boolean(element.style.getPropertyValue(PENDING)) &&
      /clip-path|mask|padding/.test(image.style.cssText))
  // A card does not care how its picture fits.
  const isCutout = hasFilter && !(hasGaps && findCaster(picture, false).isSurface)
  const caster = findCaster(picture, isCutout) as MeasuredBox
  // Of the slides that share one frame, the one that shows gives it its shadow.
  if (isOutOfSight(picture, caster)) return result

  const windowWidth = getWindowWidth()
  const isFadedOut = [caster]
    .concat(listAncestors(caster) as MeasuredBox[])
    .some(({ style }) => style.opacity === "0")
  const scale = Number(picture.style.getPropertyValue(SCALE_PROPERTY) || 1)
  const reach = mapRect(scriptConfig.reach, (length) => length * scale * caster.zoom)
  const { neighbors, nearby, ground } = findSurroundings(caster, reach, isFadedOut)
  const rimColor = element.style.getPropertyValue(RIM) || undefined
  const forced = isForced(element, image)
  const shadow = caster.shadow || picture.shadow
  const isHovered =
    caster.element.matches(":hover") ||
    neighbors.some((each) => touches(caster.rect, each) && each.element.matches(":hover"))
  return Object.assign(result, {
    place: {
      picture,
      isCutout,
      hasGaps,
      rimColor,
      isNamedLogo: Boolean(rimColor) && isNamedLogo(image),
      neighbors,
      isInList: Boolean(rimColor) && isInList(element),
      isForced: forced,
      windowWidth,
    },
    caster: caster.element,
    isCutout,
    size: getShortSide(caster.rect) / caster.zoom,
    setting: {
      ground,
      hasText: isCardWithText(caster, picture),
      siteWeight: shadow && shadow.weight,
    },
    reach,
    nearby,
    // A picture that the site insists on neither follows its row nor has a say in it.
    variant: forced ? undefined : [picture.path, caster.path, isCutout, !shadow].join(),
    hasSay: !isOutOfSight(caster) && caster.rect.right > 0 && caster.rect.left < windowWidth,
    isHidden: false,
    isHovered,
    mover:
      picture.mover || neighbors.map((each) => readAppearance(each.element).mover).find(Boolean),
  })
}

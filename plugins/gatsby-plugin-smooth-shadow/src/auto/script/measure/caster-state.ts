import {
  CORNERS,
  PICTURE_SCALE,
  PICTURE_STRENGTH,
  SCALE_PROPERTY,
  SITE_LAYERS,
  STRENGTH_PROPERTY,
} from "../../shared/names"
import { findMainImage } from "../elements"
import type { ReadAppearance } from "./appearance"

/** What a caster takes from the page. It follows the pointer and the focus. */
export interface CasterState {
  properties: Record<string, string>
  hasFocus?: boolean
}

export function readCasterState(
  picture: HTMLElement,
  caster: HTMLElement,
  readAppearance: ReadAppearance,
): CasterState {
  const { site, style, radius } = readAppearance(caster)
  // A card does not inherit the controls that are set on its picture.
  const readControl = (name: string): string => {
    const value = readAppearance(picture).style.getPropertyValue(name)
    return value === style.getPropertyValue(name) ? "" : value
  }
  // A wrapper takes the corners of its `<img>`, unless the site has rounded it too.
  const corners = readAppearance(findMainImage(picture) || picture).site.borderRadius
  const properties = {
    [SITE_LAYERS]: site.boxShadow === "none" ? "" : `,${site.boxShadow}`,
    [PICTURE_STRENGTH]: readControl(STRENGTH_PROPERTY),
    [PICTURE_SCALE]: readControl(SCALE_PROPERTY),
    [CORNERS]: caster === picture && !radius && corners !== "0px" ? corners : "",
  }
  return { properties, hasFocus: site.hasFocus }
}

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

import { blendsIntoPage } from "../../color/blends-into-page"
import { SMALL_PICTURE } from "./thresholds"

/** A logo is a small picture whose whole rim has the colour of the page. A shadow would show the box around it. */
export function isLogo(shortSide: number, rimColor: string | undefined, page: string): boolean {
  return shortSide < SMALL_PICTURE && rimColor !== undefined && blendsIntoPage(page, rimColor)
}

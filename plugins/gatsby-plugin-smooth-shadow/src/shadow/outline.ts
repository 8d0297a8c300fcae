import { blendsIntoPage } from "../color/blends-into-page"
import type { ImageColors } from "../color/image-colors"
import { isDarkPage } from "../color/tone"
import { BLACK, type Layer } from "./layer"

/** Returns the 1px outline for this page. Its opacity is 0 if the picture needs none. */
export function createHairline(page: string, { cutout, rim, edges }: ImageColors): Layer {
  const isNeeded = !cutout && (rim ?? Object.values(edges)).some((hex) => blendsIntoPage(page, hex))
  const [color, opacity] = isDarkPage(page) ? ["#ffffff", 0.16] : [BLACK, 0.12]
  return { x: 0, y: 0, blur: 0, spread: 1, color, opacity: isNeeded ? opacity : 0, inset: false }
}

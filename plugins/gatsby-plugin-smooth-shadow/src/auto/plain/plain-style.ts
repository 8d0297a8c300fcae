import {
  DARK_LINE,
  DARK_RGB,
  LIGHT_LINE,
  LIGHT_RGB,
  RIM,
  WEIGHT,
  type AutoStyle,
} from "../shared/names"
import { blendsIntoPage } from "../../color/blends-into-page"
import { writeChannels } from "../../color/hex"
import { getShadeWeight, toGlow, toShade } from "../../color/shade"
import { findOverallColor } from "../../pixels/overall-color"
import type { Pixels } from "../../pixels/pixels"
import { findGroundColor, findRimColors } from "../../pixels/rim"
import { isCutout } from "../../pixels/transparency"
import type { PlainConfig } from "../shared/config"

/** Defined by webpack. The second lets it leave out the code of the other sources. */
declare const SMOOTH_SHADOW_PLAIN_CONFIG: PlainConfig
declare const SMOOTH_SHADOW_HAS_SOURCE: boolean

const plainConfig = SMOOTH_SHADOW_PLAIN_CONFIG

/** Ends the present task. Each step is slow the first time that it runs, and together they would block the page. */
function yieldToBrowser(): Promise<void> {
  return new Promise((done) => setTimeout(done))
}

/** The shadow's colour on each of the site's pages, and the factor of its opacity. */
async function findColors(pixels: Pixels): Promise<{ colors: string[]; weight?: number }> {
  if (SMOOTH_SHADOW_HAS_SOURCE) {
    const { findSourceColors } = await import("./source-colors")
    return { colors: findSourceColors(pixels, plainConfig) }
  }
  if (!plainConfig.source) return { colors: [] }
  const color = findOverallColor(pixels)
  return {
    colors: plainConfig.pages.map(({ isDark }) =>
      plainConfig.isToned ? (isDark ? toGlow : toShade)(color) : color,
    ),
    weight: plainConfig.lightensGrey ? getShadeWeight(color) : undefined,
  }
}

/** The inline properties of a picture's shadow. A cut-out has none. */
export async function buildPlainStyle(pixels: Pixels): Promise<AutoStyle | undefined> {
  await yieldToBrowser()
  if (isCutout(pixels)) return undefined
  const style = Object.assign({}, plainConfig.style)
  style[RIM] = findGroundColor(pixels)
  const rim = findRimColors(pixels)
  await yieldToBrowser()
  const { colors, weight = 1 } = await findColors(pixels)
  if (weight < 1) style[WEIGHT] = `${weight}`
  plainConfig.pages.forEach(({ hex, lineOpacity }, index) => {
    if (colors[index]) style[index ? DARK_RGB : LIGHT_RGB] = writeChannels(colors[index])
    if (rim.some((color) => blendsIntoPage(hex, color)))
      style[index ? DARK_LINE : LIGHT_LINE] = `${lineOpacity}`
  })
  return style
}

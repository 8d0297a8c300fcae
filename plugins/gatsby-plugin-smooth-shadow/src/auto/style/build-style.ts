import {
  BOX_PROPERTY,
  CURRENT_LINE,
  CURRENT_RGB,
  DARK_LINE,
  DARK_RGB,
  DARK_SHADOW,
  FILTER_PROPERTY,
  LENGTH_FACTOR,
  LIGHT_LINE,
  LIGHT_RGB,
  OPACITY_FACTOR,
  SIZE,
  WEIGHT,
  type AutoStyle,
} from "../shared/names"
import { writeChannels } from "../../color/hex"
import { isDarkPage } from "../../color/tone"
import { round } from "../../color/write"
import { castOnPage, isShaded, WHITE, type PageShadow, type ShadowPlan } from "../../shadow/cast"
import type { Picture } from "../../shadow/display/picture"
import type { Themed } from "../../shadow/shape/resolve"
import { getShrinkFactor } from "../../shadow/shape/sizing"
import { makeAdjustable, writeAdjustableColor } from "../../shadow/write/adjustable"
import { BOX, writeShadow, type ColorWriter } from "../../shadow/write/css"
import { DROP, writeCheapDrop } from "../../shadow/write/drop-shadow"
import { buildBelowLayers } from "./below-shape"
import type { AutoSettings } from "./settings"

// The shadow of `auto` is a shape that refers to custom properties, and a picture's values for them.

export type StyleOptions = Pick<AutoSettings, "adapts" | "keepsWeight">

const [ADJUSTABLE_BOX, ADJUSTABLE_DROP] = [BOX, DROP].map((syntax) =>
  makeAdjustable(syntax, (px) => `calc(var(${LENGTH_FACTOR})*${px}px)`),
)

/** Takes three channels and an opacity, each of which may be a `var()`. */
function writeOwnColor(channels: string, opacity: number | string): string {
  return writeAdjustableColor(channels, opacity, `var(${OPACITY_FACTOR})`)
}

/** Dark themes run from black to about #2d3748. A shadow that is toned for this shows on them all. */
export const TYPICAL_DARK_PAGE = "#1f1f24"

export function getLightPage({ settings }: ShadowPlan): string {
  return settings.background?.hex ?? WHITE
}

/** Whether the script chooses between light and dark. It does not if the site has named a dark background itself. */
export function followsPage(plan: ShadowPlan): boolean {
  return !plan.settings.darkBackground && !isDarkPage(getLightPage(plan))
}

/** Whether a picture with little colour casts a lighter shadow. */
export function lightensGrey(plan: ShadowPlan, options: StyleOptions): boolean {
  return isShaded(plan) && !options.keepsWeight && !isDarkPage(getLightPage(plan))
}

export function writeLineColor(page: string, opacityProperty: string): string {
  return writeOwnColor(isDarkPage(page) ? "255 255 255" : "0 0 0", `var(${opacityProperty})`)
}

/** With `dark`, the colours follow `color-scheme`. Without it, they follow the script. */
function writeShapes(plan: ShadowPlan, isCutout: boolean, casts: Themed<PageShadow>): AutoStyle {
  const { kind = "auto", preset, css, source, outline, darkBackground } = plan.settings
  const writeColor: ColorWriter = ({ color, opacity }, scheme) => {
    const property = casts.dark ? { light: LIGHT_RGB, dark: DARK_RGB }[scheme] : CURRENT_RGB
    const channels = color === casts[scheme]?.color ? `var(${property})` : writeChannels(color)
    return writeOwnColor(channels, round(opacity, 3))
  }
  const layers = { light: casts.light.layers, dark: casts.dark?.layers }
  const lineColor = darkBackground
    ? `light-dark(${writeLineColor(getLightPage(plan), LIGHT_LINE)}, ${writeLineColor(darkBackground.hex, DARK_LINE)})`
    : `var(${CURRENT_LINE})`
  const hairline = outline && !isCutout ? `0 0 0 1px ${lineColor}` : "none"

  // One filter paints the curve of `auto` as well as two, in half the time. Other shapes need both.
  const maxFilters = (preset ?? css) || source === "ambient" ? 2 : 1
  const isFilter = kind === "drop" || (kind === "auto" && isCutout)
  const box = [hairline, isFilter ? "none" : writeShadow(ADJUSTABLE_BOX, layers, writeColor)]
  const filter = !isFilter
    ? "none"
    : kind === "drop"
      ? writeShadow(ADJUSTABLE_DROP, layers, writeColor)
      : writeCheapDrop(layers, maxFilters, ADJUSTABLE_DROP, writeColor)
  return {
    [BOX_PROPERTY]: box.filter((part) => part !== "none").join(", "),
    [FILTER_PROPERTY]: filter === "none" ? "" : filter,
  }
}

/** The shape for a place that has room only below. It has no hairline, which would be cut off at the sides. */
export function writeBelowShape(plan: ShadowPlan): string {
  const { color, darkBackground } = plan.settings
  const layers = buildBelowLayers(plan.shape.light)
  const writeColor: ColorWriter = ({ opacity }) => {
    const write = (property: string): string =>
      writeOwnColor(`var(${property})`, round(opacity * (color?.alpha ?? 1), 3))
    return darkBackground
      ? `light-dark(${write(LIGHT_RGB)}, ${write(DARK_RGB)})`
      : write(CURRENT_RGB)
  }
  return writeShadow(ADJUSTABLE_BOX, { light: layers }, writeColor)
}

/** All the inline properties of a picture's shadow, written in full. It is empty if the shape has no layers. */
export function buildStyle(plan: ShadowPlan, image: Picture, options: StyleOptions): AutoStyle {
  // A custom property shortens the shadow, so it is cast at full size.
  const castOn = (page: string): PageShadow =>
    castOnPage({ ...plan, shrinks: false, keepsShade: true }, image, page)
  const { darkBackground } = plan.settings
  const light = castOn(getLightPage(plan))
  const adapted = options.adapts && followsPage(plan) ? castOn(TYPICAL_DARK_PAGE) : undefined
  const dark = darkBackground ? castOn(darkBackground.hex) : adapted

  const shapes = writeShapes(plan, image.cutout, { light, dark: darkBackground && dark })
  const main = shapes[FILTER_PROPERTY] ? FILTER_PROPERTY : BOX_PROPERTY
  if (!shapes[main]) return {}
  const darkShape = adapted && writeShapes(plan, image.cutout, { light: adapted })[main]
  const size =
    plan.shrinks && image.shortSide ? getShrinkFactor(image.shortSide, plan.shape.light) : 1
  const weight = options.keepsWeight ? 1 : light.weight
  const properties = Object.entries({
    ...shapes,
    [LIGHT_RGB]: writeChannels(light.color),
    [DARK_RGB]: dark && writeChannels(dark.color),
    [LIGHT_LINE]: light.hairline?.opacity,
    [DARK_LINE]: dark?.hairline?.opacity,
    [DARK_SHADOW]: darkShape !== shapes[main] && darkShape,
    [SIZE]: size < 1 && round(size, 3),
    [WEIGHT]: weight < 1 && weight,
  })
  // A number's leading zero is left out, since page data repeats these for each image.
  const write = (value: unknown): string => String(value).replace(/^0\./, ".")
  return Object.fromEntries(
    properties.filter(([, value]) => value).map(([name, value]) => [name, write(value)]),
  )
}

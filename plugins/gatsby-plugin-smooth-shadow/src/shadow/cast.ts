import { hexToRgb } from "../color/hex"
import { getOverallColor, mapSides, type ImageColors } from "../color/image-colors"
import { choosePaint } from "../color/paint"
import { getShadeWeight, toGlow, toShade } from "../color/shade"
import { isDarkPage, toneForPage } from "../color/tone"
import { readOptions } from "../input/rules"
import { buildAmbientLayers, buildGlowLayers } from "./ambient"
import type { Picture } from "./display/picture"
import { BLACK, roundLayer, scaleLayer, type Layer } from "./layer"
import { optionRules, type ParsedOptions } from "./option-rules"
import { createHairline } from "./outline"
import { resolveShape, type PresetCatalog, type ResolvedShape } from "./shape/resolve"
import { getFullSizeSide, shrinkToFit } from "./shape/sizing"

/** Everything about a shadow that does not depend on the image: the parsed options, and their shape. */
export interface ShadowPlan {
  settings: ParsedOptions
  shape: ResolvedShape
  /** Whether the shape shrinks to suit a small picture. */
  shrinks: boolean
  /** The `scale` of a responsive shadow, which multiplies the shape after it has shrunk. */
  finalScale?: number
  /** Set if a shade keeps its colour on any page. `auto` leaves the choice of black to its script. */
  keepsShade?: boolean
  /** Set if a card with text casts the shadow, and not the picture itself. */
  isCard?: boolean
}

/** The colour of the page when the options name none. */
export const WHITE = "#ffffff"

export function planShadow(options: unknown, catalog?: PresetCatalog): ShadowPlan {
  const settings = readOptions(options, optionRules)
  const { responsive, scale } = settings
  if (!responsive)
    return { settings, shape: resolveShape(settings, catalog), shrinks: scale === undefined }
  const shape = resolveShape({ ...settings, scale: undefined }, catalog)
  return { settings, shape, shrinks: true, finalScale: scale }
}

export interface PageShadow {
  /** Their opacities are yet to be multiplied by `weight`. */
  layers: Layer[]
  /** Under 1 for a card, and for a grey or black shade. It is kept apart so that all pictures share one fit of filters. */
  weight: number
  color: string
  /** The least short side of a picture that suits these layers before their `finalScale`, in px. */
  fullSizeSide: number
  /** Set when `outline` is on. Its opacity is 0 if the picture needs none. */
  hairline?: Layer
}

/** Whether the colour is a shade or a glow, made from the picture's overall colour. */
export function isShaded({ settings: { source, color, tone } }: ShadowPlan): boolean {
  return source === "overall" && !color && tone !== "none"
}

function getSourceColor({ color, source = "dominant" }: ParsedOptions, image: ImageColors): string {
  if (color) return color.hex
  if (source === "overall") return getOverallColor(image)
  return source === "dominant" ? image.dominantColor : image.vibrantColor
}

function toneColor({ tone }: ParsedOptions, page: string, hex: string): string {
  return tone === "none" ? hex : toneForPage(page, hex)
}

function chooseColor(
  plan: ShadowPlan,
  image: ImageColors,
  page: string,
): Pick<PageShadow, "color" | "weight"> {
  const hex = getSourceColor(plan.settings, image)
  const { isBlack, share } = choosePaint(
    { ground: { rgb: hexToRgb(page), isKnown: true }, hasText: Boolean(plan.isCard) },
    { keepsColor: !isShaded(plan) || Boolean(plan.keepsShade), keepsWeight: false },
  )
  if (isBlack) return { color: BLACK, weight: share }
  if (!isShaded(plan)) return { color: toneColor(plan.settings, page, hex), weight: share }
  return isDarkPage(page)
    ? { color: toGlow(hex), weight: share }
    : { color: toShade(hex), weight: share * getShadeWeight(hex) }
}

/** The shadow as it falls on a page of one colour. */
export function castOnPage(
  plan: ShadowPlan,
  image: Picture,
  page = plan.settings.background?.hex ?? WHITE,
): PageShadow {
  const { settings, shape, shrinks, finalScale = 1 } = plan
  const { source, color: customColor } = settings
  const scheme = isDarkPage(page) ? "dark" : "light"
  const { color, weight } = chooseColor(plan, image, page)

  const full = shape[scheme] ?? shape.light
  const side = shrinks && image.shortSide
  const fitted = side ? shrinkToFit(side, full) : full
  const base = fitted.map((layer) => scaleLayer(layer, finalScale))
  const layers =
    source === "ambient" && !customColor
      ? (shape.builtIn[scheme] === "glow" ? buildGlowLayers : buildAmbientLayers)(
          base,
          mapSides((side) => toneColor(settings, page, image.edges[side])),
          color,
        )
      : base.map((layer) => ({
          ...layer,
          color,
          opacity: layer.opacity * (customColor?.alpha ?? 1),
        }))
  return {
    color,
    layers: layers.map(roundLayer),
    weight,
    fullSizeSide: getFullSizeSide(fitted),
    hairline: settings.outline && !plan.isCard ? createHairline(page, image) : undefined,
  }
}

export function applyWeight({ layers, weight }: PageShadow): Layer[] {
  if (weight === 1) return layers
  return layers.map((layer) => roundLayer({ ...layer, opacity: layer.opacity * weight }))
}

/** The layers of a `box-shadow`, with the hairline if the picture needs one. */
export function listBoxLayers(cast: PageShadow): Layer[] {
  return cast.hairline?.opacity ? [cast.hairline, ...applyWeight(cast)] : applyWeight(cast)
}

/** The layers of a `box-shadow` on a page of one colour. */
export function getLayersOnPage(plan: ShadowPlan, image: Picture, page?: string): Layer[] {
  return listBoxLayers(castOnPage(plan, image, page))
}

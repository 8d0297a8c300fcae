import type { Property } from "csstype"
import { mapSides, type ImageColors, type Side } from "../color/image-colors"
import { isDarkPage, toneForPage } from "../color/tone"
import { readOptions } from "../input/rules"
import { buildAmbientLayers, buildGlowLayers } from "./ambient"
import { roundLayer, type Layer } from "./layer"
import { optionRules, type ParsedOptions } from "./option-rules"
import { createHairline } from "./outline"
import { measureReach } from "./reach"
import { resolveShape, type PresetCatalog, type ResolvedShape, type Themed } from "./shape/resolve"
import { getShorterSide, shrinkToFit } from "./shape/sizing"
import { recolor } from "./display/recolor"
import { writeVariables, type ShadowVariables } from "./write/variables"
import { BOX, TEXT, writeShadow } from "./write/css"
import { DROP, writeCheapDrop } from "./write/drop-shadow"

export interface Shadow extends Omit<ImageColors, "rim" | "aspectRatio" | "transformed"> {
  /** Ready for `style=`. The unused property is `none`. */
  style: { boxShadow: Property.BoxShadow; filter: Property.Filter }
  boxShadow: Property.BoxShadow
  dropShadow: Property.Filter
  textShadow: Property.TextShadow
  /** The data behind the CSS, for `background`. */
  layers: Layer[]
  /** The tint in use, after `tone`, as `#rrggbb`. */
  color: string
  /** How far the shadow extends past each side, in px. */
  reach: Record<Side, number>
  variables: ShadowVariables
}

/** Everything about a shadow that does not depend on the image: the parsed options, and their shape. */
export interface ShadowPlan {
  settings: ParsedOptions
  shape: ResolvedShape
  /** Whether the shape shrinks to suit a small picture. */
  shrinks: boolean
}

/** The colour of the page when the options name none. */
export const WHITE = "#ffffff"

export function planShadow(options: unknown, catalog?: PresetCatalog): ShadowPlan {
  const settings = readOptions(options, optionRules)
  return {
    settings,
    shape: resolveShape(settings, catalog),
    shrinks: settings.scale === undefined,
  }
}

export interface PageShadow {
  layers: Layer[]
  color: string
  /** Set when `outline` is on. Its opacity is 0 if the picture needs none. */
  hairline?: Layer
}

/** The shadow as it falls on a page of one colour. */
export function castOnPage(
  { settings, shape, shrinks }: ShadowPlan,
  image: ImageColors,
  page = settings.background?.hex ?? WHITE,
): PageShadow {
  const { source = "dominant", color: customColor, tone } = settings
  const applyTone = (hex: string): string => (tone === "none" ? hex : toneForPage(page, hex))
  const imageColor = source === "dominant" ? image.dominantColor : image.vibrantColor
  const color = applyTone(customColor?.hex ?? imageColor)

  const scheme = isDarkPage(page) ? "dark" : "light"
  const full = shape[scheme] ?? shape.light
  const side = shrinks && getShorterSide(settings, image.aspectRatio)
  const base = side ? shrinkToFit(side, full) : full
  const layers =
    source === "ambient" && !customColor
      ? (shape.glows[scheme] ? buildGlowLayers : buildAmbientLayers)(
          base,
          mapSides((side) => applyTone(image.edges[side])),
          color,
        )
      : base.map((layer) => ({
          ...layer,
          color,
          opacity: layer.opacity * (customColor?.alpha ?? 1),
        }))
  const hairline = settings.outline ? createHairline(page, image) : undefined
  return { color, layers: layers.map(roundLayer), hairline }
}

export function applyTransforms(
  { settings: { transformOptions } }: ShadowPlan,
  image: ImageColors,
): ImageColors {
  return transformOptions && !image.transformed ? recolor(image, transformOptions) : image
}

function withHairline({ hairline, layers }: PageShadow): Layer[] {
  return hairline?.opacity ? [hairline, ...layers] : layers
}

/** The layers of a `box-shadow` on a page of one colour. */
export function getLayersOnPage(plan: ShadowPlan, image: ImageColors, page?: string): Layer[] {
  return withHairline(castOnPage(plan, applyTransforms(plan, image), page))
}

/** Casts the shadow on `background`, and on `darkBackground` if that is set. */
function castOnPages(plan: ShadowPlan, image: ImageColors): Themed<PageShadow> {
  const { darkBackground } = plan.settings
  return {
    light: castOnPage(plan, image),
    dark: darkBackground && castOnPage(plan, image, darkBackground.hex),
  }
}

function mapSchemes<T>(
  { light, dark }: Themed<PageShadow>,
  pick: (cast: PageShadow) => T,
): Themed<T> {
  return { light: pick(light), dark: dark && pick(dark) }
}

export function castShadow(plan: ShadowPlan, colors: ImageColors): Shadow {
  const { kind = "auto" } = plan.settings
  const image = applyTransforms(plan, colors)
  const casts = castOnPages(plan, image)
  // A hairline that one scheme needs is in both, so that `light-dark()` can share the geometry.
  const isOutlined = casts.light.hairline?.opacity || casts.dark?.hairline?.opacity
  const hairline = (cast: PageShadow): Layer[] =>
    isOutlined && cast.hairline ? [cast.hairline] : []
  const soft = mapSchemes(casts, (cast) => cast.layers)
  const layers = mapSchemes(casts, (cast) => [...hairline(cast), ...cast.layers])
  const tints = mapSchemes(casts, (cast) => cast.color)
  const boxShadow = writeShadow(BOX, layers)

  function writeStyle(): Shadow["style"] {
    if (kind === "drop")
      return {
        boxShadow: writeShadow(BOX, mapSchemes(casts, hairline)),
        filter: writeShadow(DROP, soft),
      }
    if (kind === "auto" && image.cutout) return { boxShadow: "none", filter: writeCheapDrop(soft) }
    return { boxShadow, filter: "none" }
  }

  // Getters delay the other forms, since most pages use none and fitting filters to a new shape is slow.
  return {
    style: writeStyle(),
    boxShadow,
    get dropShadow() {
      return writeShadow(DROP, soft)
    },
    get textShadow() {
      if (plan.settings.source !== "ambient") return writeShadow(TEXT, soft)
      // Without spread, the four sides' copies would show as four ghosts of the text.
      const vibrant: ShadowPlan = { ...plan, settings: { ...plan.settings, source: "vibrant" } }
      return writeShadow(
        TEXT,
        mapSchemes(castOnPages(vibrant, image), (cast) => cast.layers),
      )
    },
    get variables() {
      return writeVariables(layers, tints)
    },
    color: tints.light,
    layers: withHairline(casts.light),
    dominantColor: image.dominantColor,
    vibrantColor: image.vibrantColor,
    edges: { ...image.edges },
    cutout: image.cutout,
    reach: measureReach([...layers.light, ...(layers.dark ?? [])]),
  }
}

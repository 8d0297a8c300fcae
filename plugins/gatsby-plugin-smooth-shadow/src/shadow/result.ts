import type { Property } from "csstype"
import { getOverallColor, type ImageColors, type Side } from "../color/image-colors"
import { applyWeight, castOnPage, listBoxLayers, type PageShadow, type ShadowPlan } from "./cast"
import type { Picture } from "./display/picture"
import type { Layer } from "./layer"
import { EMPTY_LAYER } from "./properties"
import { measureReach } from "./reach"
import type { Themed } from "./shape/resolve"
import { getWidthLimit } from "./shape/sizing"
import { BOX, TEXT, writeShadow, type ColorWriter, type Syntax } from "./write/css"
import { DROP, writeCheapDrop } from "./write/drop-shadow"
import { createResponsiveNotation, FIXED, type Notation } from "./write/notation"
import { writeVariables, type ShadowVariables } from "./write/variables"

/** The type for a component's prop. It takes `style` from a query, with or without `graphqlTypegen`, and from the library. */
export interface ShadowStyle {
  readonly boxShadow?: Property.BoxShadow
  readonly filter?: Property.Filter
}

export interface Shadow extends Omit<ImageColors, "rim" | "aspectRatio" | "transformed"> {
  /** Ready for `style=`. The unused property is `none`, or empty with `responsive`. */
  style: { boxShadow: Property.BoxShadow; filter: Property.Filter }
  boxShadow: Property.BoxShadow
  /** The `box-shadow` of a card that has this picture as its cover. It is always valid in a list. */
  cardShadow: Property.BoxShadow
  dropShadow: Property.Filter
  textShadow: Property.TextShadow
  /** The data behind the CSS, for `background`. */
  layers: Layer[]
  /** The tint in use, after `tone`, as `#rrggbb`. */
  color: string
  overallColor: string
  /** How far the shadow extends past each side, in px. */
  reach: Record<Side, number>
  variables: ShadowVariables
}

/** Casts the shadow on `background`, and on `darkBackground` if that is set. */
function castOnPages(plan: ShadowPlan, image: Picture): Themed<PageShadow> {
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

function chooseNotation(
  { settings }: ShadowPlan,
  image: Picture,
  { light, dark = light }: Themed<PageShadow>,
): Notation {
  if (!settings.responsive) return FIXED
  const side = Math.max(light.fullSizeSide, dark.fullSizeSide)
  return createResponsiveNotation(side ? getWidthLimit(side, image.aspectRatio) : undefined)
}

/** A shadow on each page, and how its CSS is spelled. */
interface Drawing {
  casts: Themed<PageShadow>
  notation: Notation
}

function writeCss(notation: Notation, syntax: Syntax, layers: Themed<Layer[]>): string {
  return writeShadow(notation.adjust(syntax), layers, notation.writeColor)
}

/** A hairline that one scheme needs is in both, so that `light-dark()` can share the geometry. */
function listHairlines(casts: Themed<PageShadow>): Themed<Layer[]> {
  const isNeeded = casts.light.hairline?.opacity || casts.dark?.hairline?.opacity
  return mapSchemes(casts, ({ hairline }) => (isNeeded && hairline ? [hairline] : []))
}

function listLayers(casts: Themed<PageShadow>): Themed<Layer[]> {
  const { light, dark = [] } = listHairlines(casts)
  return {
    light: [...light, ...applyWeight(casts.light)],
    dark: casts.dark && [...dark, ...applyWeight(casts.dark)],
  }
}

/** Filters are fitted to the layers without their weight, so that all pictures share one fit. Without `maxFilters`, the fit is close. */
function writeFilter({ casts, notation }: Drawing, maxFilters?: 1 | 2): string {
  const layers = mapSchemes(casts, (cast) => cast.layers)
  const syntax = notation.adjust(DROP)
  const writeColor: ColorWriter = (filter, scheme) =>
    notation.writeColor({ ...filter, opacity: filter.opacity * (casts[scheme]?.weight ?? 1) })
  return maxFilters
    ? writeCheapDrop(layers, maxFilters, syntax, writeColor)
    : writeShadow(syntax, layers, writeColor)
}

function writeDropStyle(drawing: Drawing): Shadow["style"] {
  const { casts, notation } = drawing
  const hairlines = listHairlines(casts)
  return {
    boxShadow: hairlines.light.length ? writeCss(notation, BOX, hairlines) : notation.unused,
    filter: writeFilter(drawing),
  }
}

/** One filter paints `soft` as well as two, in half the time. Other shapes, and several colours, need both. */
function countCheapFilters({ settings, shape }: ShadowPlan): 1 | 2 {
  return shape.builtIn.light === "soft" && settings.source !== "ambient" ? 1 : 2
}

function writeStyle(
  plan: ShadowPlan,
  image: Picture,
  drawing: Drawing,
  boxShadow: string,
): Shadow["style"] {
  const { kind = "auto" } = plan.settings
  const { unused } = drawing.notation
  if (kind === "drop") return writeDropStyle(drawing)
  if (kind === "auto" && image.cutout)
    return { boxShadow: unused, filter: writeFilter(drawing, countCheapFilters(plan)) }
  return { boxShadow, filter: unused }
}

function writeTextShadow(plan: ShadowPlan, image: Picture, notation: Notation): string {
  // Without spread, the four copies of an ambient shadow would show as four ghosts of the text.
  const source = plan.settings.source === "ambient" ? "vibrant" : plan.settings.source
  const casts = castOnPages({ ...plan, settings: { ...plan.settings, source } }, image)
  return writeCss(notation, TEXT, mapSchemes(casts, applyWeight))
}

function writeCardShadow(plan: ShadowPlan, image: Picture, notation: Notation): string {
  const css = writeCss(notation, BOX, listLayers(castOnPages({ ...plan, isCard: true }, image)))
  return css === "none" ? EMPTY_LAYER : css
}

export function castShadow(plan: ShadowPlan, image: Picture): Shadow {
  const casts = castOnPages(plan, image)
  const notation = chooseNotation(plan, image, casts)
  const layers = listLayers(casts)
  const boxShadow = writeCss(notation, BOX, layers)

  // Getters delay the other forms, since most pages use none and fitting filters to a new shape is slow.
  return {
    style: writeStyle(plan, image, { casts, notation }, boxShadow),
    boxShadow,
    get cardShadow() {
      return writeCardShadow(plan, image, notation)
    },
    get dropShadow() {
      return writeFilter({ casts, notation })
    },
    get textShadow() {
      return writeTextShadow(plan, image, notation)
    },
    get variables() {
      return writeVariables(
        layers,
        mapSchemes(casts, (cast) => cast.color),
        notation,
      )
    },
    color: casts.light.color,
    layers: listBoxLayers(casts.light),
    dominantColor: image.dominantColor,
    overallColor: getOverallColor(image),
    vibrantColor: image.vibrantColor,
    edges: { ...image.edges },
    cutout: image.cutout,
    reach: measureReach([...layers.light, ...(layers.dark ?? [])]),
  }
}

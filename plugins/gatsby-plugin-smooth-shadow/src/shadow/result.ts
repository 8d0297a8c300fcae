import type { Property } from "csstype"
import { getOverallColor, type ImageColors, type Side } from "../color/image-colors"
import {
  applyTransforms,
  applyWeight,
  castOnPage,
  listBoxLayers,
  type PageShadow,
  type ShadowPlan,
} from "./cast"
import { getRequestedRatio } from "./display/view"
import type { Layer } from "./layer"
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

function chooseNotation(
  { settings }: ShadowPlan,
  image: ImageColors,
  { light, dark = light }: Themed<PageShadow>,
): Notation {
  if (!settings.responsive) return FIXED
  const side = Math.max(light.fullSizeSide, dark.fullSizeSide)
  const ratio = getRequestedRatio(settings) ?? image.aspectRatio
  return createResponsiveNotation(side ? getWidthLimit(side, ratio) : undefined)
}

export function castShadow(plan: ShadowPlan, colors: ImageColors): Shadow {
  const { kind = "auto" } = plan.settings
  const image = applyTransforms(plan, colors)
  const casts = castOnPages(plan, image)
  const notation = chooseNotation(plan, image, casts)
  const { adjust, writeColor, unused } = notation
  const write = (syntax: Syntax, layers: Themed<Layer[]>): string =>
    writeShadow(adjust(syntax), layers, writeColor)

  // A hairline that one scheme needs is in both, so that `light-dark()` can share the geometry.
  const isOutlined = casts.light.hairline?.opacity || casts.dark?.hairline?.opacity
  const hairline = (cast: PageShadow): Layer[] =>
    isOutlined && cast.hairline ? [cast.hairline] : []
  const layers = mapSchemes(casts, (cast) => [...hairline(cast), ...applyWeight(cast)])
  const tints = mapSchemes(casts, (cast) => cast.color)
  const boxShadow = write(BOX, layers)

  const unweighted = mapSchemes(casts, (cast) => cast.layers)
  const writeFilterColor: ColorWriter = (filter, scheme) =>
    writeColor({ ...filter, opacity: filter.opacity * (casts[scheme]?.weight ?? 1) })
  const writeDrop = (): string => writeShadow(adjust(DROP), unweighted, writeFilterColor)

  function writeStyle(): Shadow["style"] {
    if (kind === "drop")
      return {
        boxShadow: isOutlined ? write(BOX, mapSchemes(casts, hairline)) : unused,
        filter: writeDrop(),
      }
    if (kind === "auto" && image.cutout)
      return {
        boxShadow: unused,
        filter: writeCheapDrop(unweighted, 2, adjust(DROP), writeFilterColor),
      }
    return { boxShadow, filter: unused }
  }

  // Getters delay the other forms, since most pages use none and fitting filters to a new shape is slow.
  return {
    style: writeStyle(),
    boxShadow,
    get dropShadow() {
      return writeDrop()
    },
    get textShadow() {
      if (plan.settings.source !== "ambient") return write(TEXT, mapSchemes(casts, applyWeight))
      // Without spread, the four sides' copies would show as four ghosts of the text.
      const vibrant: ShadowPlan = { ...plan, settings: { ...plan.settings, source: "vibrant" } }
      return write(TEXT, mapSchemes(castOnPages(vibrant, image), applyWeight))
    },
    get variables() {
      return writeVariables(layers, tints, notation)
    },
    color: tints.light,
    layers: listBoxLayers(casts.light),
    dominantColor: image.dominantColor,
    overallColor: getOverallColor(image),
    vibrantColor: image.vibrantColor,
    edges: { ...image.edges },
    cutout: image.cutout,
    reach: measureReach([...layers.light, ...(layers.dark ?? [])]),
  }
}

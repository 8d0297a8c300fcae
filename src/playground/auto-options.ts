import { buildLayers, type Layer, type ShadowOptions } from "gatsby-plugin-smooth-shadow"
import { addFieldDefaults } from "../components/snippets"
import { SHAPE_KEYS } from "./settings"

function findLargest(layers: Layer[], measure: (layer: Layer) => number): number {
  return Math.max(0, ...layers.map(measure))
}

const getBlur = ({ blur }: Layer): number => blur
const getOpacity = ({ opacity }: Layer): number => opacity

/**
 * The options with which `auto` paints these layers. It is not responsive, and it lightens a grey or
 * black shade only in its own shape. So `scale` and `strength` take over what the field has done.
 */
export function toAutoOptions(options: ShadowOptions, shown: Layer[]): ShadowOptions {
  const auto = addFieldDefaults({ ...options, responsive: false })
  const entries = Object.entries(auto)
  const shape = buildLayers(Object.fromEntries(entries.filter(([key]) => SHAPE_KEYS.includes(key))))
  const getShare = (measure: (layer: Layer) => number): number =>
    findLargest(shown, measure) / findLargest(shape, measure) || 1
  const multiply = (value: number | null | undefined, share: number): number =>
    Number(((value ?? 1) * share).toFixed(2))

  if (options.responsive) auto.scale = multiply(auto.scale, getShare(getBlur))
  const isShade = auto.source === "overall" && !auto.color && auto.tone !== "none"
  const isOwnShape = auto.preset === "soft" && auto.opacity === undefined
  if (isShade && !isOwnShape) auto.strength = multiply(auto.strength, getShare(getOpacity))
  // For another colour, `auto` would make `soft` darker.
  if (!isShade && isOwnShape) auto.opacity = 0.5
  delete auto.responsive
  return auto
}

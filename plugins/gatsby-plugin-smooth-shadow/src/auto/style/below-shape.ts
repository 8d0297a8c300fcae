import { BLACK, roundLayer, type Layer } from "../../shadow/layer"
import { measureVisibleReach } from "../../shadow/reach"
import { buildLayers } from "../../shadow/shape/build-layers"
import { presets } from "../../shadow/shape/presets"

/** The counterpart of the preset `soft`, tuned by eye. Its negative spreads draw the sides in, so that a clip there shows no cut. */
const BELOW_SOFT = [
  { y: 4, blur: 5, spread: -3, opacity: 0.38 },
  { y: 18, blur: 20, spread: -14, opacity: 0.75 },
]

/** The opacity of all layers together, where they overlap. */
function getCoverage(layers: Layer[]): number {
  return 1 - layers.reduce((clear, { opacity }) => clear * (1 - opacity), 1)
}

/** A shadow that falls only below, and is as long and as strong as the given one. It is never stronger than that of `soft`. */
export function buildBelowLayers(layers: Layer[]): Layer[] {
  const soft = buildLayers(presets.soft)
  const scale = measureVisibleReach(layers).bottom / measureVisibleReach(soft).bottom
  const strength = Math.min(1, getCoverage(layers) / getCoverage(soft))
  return BELOW_SOFT.map(({ y, blur, spread, opacity }) =>
    roundLayer({
      x: 0,
      y: y * scale,
      blur: blur * scale,
      spread: spread * scale,
      opacity: opacity * strength,
      color: BLACK,
      inset: false,
    }),
  )
}

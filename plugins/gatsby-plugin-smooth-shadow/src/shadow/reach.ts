import { mapSides, type Side } from "../color/image-colors"
import { OUTWARD } from "./ambient"
import { isVisibleOutside, type Layer } from "./layer"

/** Whole pixels beyond each side. CSS fades a shadow out over one blur length past its edge. */
export function measureReach(layers: readonly Layer[]): Record<Side, number> {
  const cast = layers.filter(isVisibleOutside)
  return mapSides((side) => {
    const [outX, outY] = OUTWARD[side]
    let reach = 0
    for (const { x, y, blur, spread } of cast) {
      reach = Math.max(reach, x * outX + y * outY + spread + blur)
    }
    return Math.ceil(reach)
  })
}

/** Under this opacity, a shadow can be cut off without showing an edge. */
const VISIBLE_OPACITY = 0.04

/** Like `measureReach`, without the faint end of each blur. */
export function measureVisibleReach(layers: readonly Layer[]): Record<Side, number> {
  const visible = layers.filter(({ opacity }) => opacity > 0)
  // Many faint layers add up, so none counts as fainter than a share of their sum.
  const total = visible.reduce((sum, { opacity }) => sum + opacity, 0)
  return measureReach(
    visible.map((layer) => {
      const opacity = Math.max(layer.opacity, total / 3, 2 * VISIBLE_OPACITY)
      // A blur of 2σ fades like the logistic curve 1 / (1 + e^(1.7x/σ)).
      const sigmas = Math.log(opacity / VISIBLE_OPACITY - 1) / 1.7
      return { ...layer, blur: (layer.blur / 2) * sigmas }
    }),
  )
}

import { BOX_PROPERTY, FILTER_PROPERTY, type AutoStyle } from "../../auto/shared/names"
import { buildStyle } from "../../auto/style/build-style"
import type { SharedShapes } from "../../auto/style/shared-style"
import { createSolidColors, NEUTRAL } from "../../color/image-colors"
import type { ShadowPlan } from "../../shadow/cast"
import type { Api } from "../state"

/** The shapes that an opaque picture and a cut-out get from this plan. */
export async function findSharedShapes(api: Api, plan: ShadowPlan): Promise<SharedShapes> {
  const cast = (cutout: boolean): AutoStyle =>
    buildStyle(
      plan,
      { ...createSolidColors(NEUTRAL), cutout },
      { adapts: false, keepsWeight: true },
    )
  // With `kind: drop`, every picture has the filter, and its box shadow is only a hairline.
  const box = plan.settings.kind === "drop" ? undefined : cast(false)[BOX_PROPERTY]

  // Fitting a filter takes 50 to 500 ms, which a warm build should not pay.
  const key = `filter-${api.createContentDigest({ box, plan })}`
  const stored: unknown = await api.cache.get(key).catch(() => undefined)
  if (typeof stored === "string") return { box, filter: stored }
  const filter = cast(true)[FILTER_PROPERTY] ?? ""
  await api.cache.set(key, filter)
  return { box, filter }
}

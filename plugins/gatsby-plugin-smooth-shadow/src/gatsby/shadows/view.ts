import { parseColor } from "../../color/parse"
import type { ShadowPlan } from "../../shadow/cast"
import { resolveView, type View } from "../../shadow/display/view"
import type { Image } from "../analysis/image"
import type { LayoutHints, Shown } from "../shown/shown"
import { applyDisplay } from "./plan"

/** A change of format matters only where it adds transparency, or may remove it. */
function findChangedFormat(
  { name }: Image,
  view: View | undefined,
  { keepsAlpha }: LayoutHints,
): View["format"] {
  if (!/\.jpe?g$/i.test(name)) return keepsAlpha === false ? "jpeg" : undefined
  const hasClearBars = view?.letterbox && parseColor(view.letterbox)?.alpha !== 1
  return keepsAlpha && hasClearBars ? "png" : undefined
}

/** The image with the crop and transforms that its analysis has to repeat. */
export function addView(image: Image, plan: ShadowPlan, shown: Shown = { display: {} }): Image {
  const { display, hints = {} } = shown
  const { settings } = applyDisplay(plan, display)
  const view = resolveView(settings, hints.letterbox, image.cropFocus)
  const format = findChangedFormat(image, view, hints)
  return { ...image, view: format ? { ...view, format } : view }
}

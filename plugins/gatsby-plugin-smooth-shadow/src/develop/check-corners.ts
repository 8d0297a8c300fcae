import { TOLERANCE } from "../auto/script/decide/find-caster"
import { findMainImage } from "../auto/script/elements"
import type { MeasureBox, MeasuredBox } from "../auto/script/measure/box"
import { getInsets } from "../auto/script/rect"
import { describePicture, describeTag, type Problem } from "./problem"

/** Finds a picture that is rounder than the box that casts its shadow, so that the page shows at the corners. */
export function checkCorners(box: MeasuredBox, measureBox: MeasureBox): Problem | undefined {
  const image = findMainImage(box.element)
  // A background of its own fills the corners, and a filter follows any outline.
  if (!image || box.isOpaque || box.site.boxShadow === "none") return undefined

  for (let inner = measureBox(image); inner !== box && inner.parent; inner = inner.parent) {
    const { top, left } = getInsets(inner.rect, box.rect)
    const isRounding = inner.element === image || inner.clip
    if (isRounding && Math.max(top, left) < TOLERANCE && inner.radius > box.radius + TOLERANCE)
      return {
        message:
          `The picture ${describePicture(image)} has round corners, but its shadow does not follow them. ` +
          `Give ${describeTag(box.element)} the same corners: border-radius: ${inner.site.borderRadius}`,
        culprit: box.element,
      }
  }
  return undefined
}

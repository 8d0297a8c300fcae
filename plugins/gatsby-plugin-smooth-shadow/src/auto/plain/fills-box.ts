import { leavesGaps } from "../shared/image-outline"

/** A picture's ratio may differ from its box's by this share without leaving a visible gap. */
const SAME_RATIO = 0.01

/** The part of an `<img>`'s computed style that shapes it. Chrome before 120 knows only the prefixed mask. */
export function readOutline(image: Element): Record<string, string> {
  const { objectFit, clipPath, maskImage, webkitMaskImage, padding } = getComputedStyle(image)
  return { objectFit, clipPath, maskImage, webkitMaskImage, padding }
}

/** The sizes of a loaded picture tell whether its `object-fit` really leaves a gap. */
export function fillsBox(image: HTMLImageElement): boolean {
  const outline = readOutline(image)
  const { objectFit } = outline
  const { naturalWidth, naturalHeight, clientWidth, clientHeight } = image
  const hasOtherRatio =
    Math.abs((naturalWidth * clientHeight) / (naturalHeight * clientWidth) - 1) > SAME_RATIO
  const isSmaller = naturalWidth < clientWidth || naturalHeight < clientHeight
  const isFitted = (objectFit !== "none" && hasOtherRatio) || (objectFit !== "contain" && isSmaller)
  // With a border, the padding is a mat, which can cast the shadow.
  if (getComputedStyle(image).borderWidth !== "0px") outline.padding = "0"
  if (!isFitted) outline.objectFit = "fill"
  return !leavesGaps({ imgStyle: outline })
}

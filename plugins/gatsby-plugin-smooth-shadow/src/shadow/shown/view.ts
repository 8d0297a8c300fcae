import type { Shown, TransformOptions } from "../options"

/** What changes a picture's colours: its crop and transforms, whatever its size. */
export interface View extends TransformOptions {
  /** Width over height, where it is not the picture's own. */
  aspectRatio?: number
  /** What `contain` puts around the picture. Black by default. */
  letterbox?: string
}

/** The width over height that is asked for. `inside` and `outside` keep the picture's own. */
export function askedRatio({
  width,
  height,
  aspectRatio,
  transformOptions,
}: Shown): number | undefined {
  if (["inside", "outside"].includes(transformOptions?.fit ?? "")) return undefined
  return width && height ? width / height : aspectRatio
}

/** From checked options. Options that show the same pixels give equal views, or none. */
export function viewOf(shown: Shown, letterbox?: string, focus = "attention"): View | undefined {
  const {
    fit = "cover",
    cropFocus = focus,
    grayscale,
    duotone,
    rotate = 0,
    trim,
  } = shown.transformOptions ?? {}
  const ratio = askedRatio(shown)
  const changes = {
    grayscale: grayscale || undefined,
    duotone,
    rotate: rotate % 360 || undefined,
    trim: trim || undefined,
  }
  const isCropped = ratio !== undefined && fit !== "fill"
  if (!isCropped && !Object.values(changes).some(Boolean)) return undefined
  const aspectRatio = ratio && Number(ratio.toPrecision(3))
  return { aspectRatio, fit, cropFocus, ...changes, ...(fit === "contain" && { letterbox }) }
}

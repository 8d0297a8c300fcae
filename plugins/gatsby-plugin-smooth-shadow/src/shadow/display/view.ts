import type { TransformOptions } from "../options"

/** How a picture is put into its box. */
export interface Crop {
  /**
   * The box's width over its height. Without one, Gatsby takes the ratio that is stored in the file.
   * That still crops a photo whose EXIF data turns it, such as a phone's portrait.
   */
  aspectRatio?: number
  fit: "cover" | "contain" | "fill" | "inside"
  cropFocus?: string | number
  /** What `contain` puts around the picture. Black by default. */
  letterbox?: string
}

/** The crop and transforms of a picture: all that changes its colours, whatever its size. */
export interface View extends Omit<TransformOptions, "fit" | "cropFocus"> {
  crop?: Crop
  /** The format in which it is served, where that changes its transparency. */
  format?: "jpeg" | "png"
}

export function hasTransform({ grayscale, duotone, rotate, trim, format }: View): boolean {
  return Boolean(grayscale || duotone || rotate || trim) || format === "jpeg"
}

/** Whether the view can change the colours of a picture that has no EXIF turn. Stretching one does not. */
export function changesColors(view: View): boolean {
  return hasTransform(view) || Boolean(view.crop?.aspectRatio && view.crop.fit !== "fill")
}

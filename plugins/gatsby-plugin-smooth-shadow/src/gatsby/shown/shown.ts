import type { DisplayOptions } from "../../shadow/options"

/** How a picture is shown. Each source of images has one reader that works this out. */
export interface Shown {
  display: DisplayOptions
  hints?: LayoutHints
}

/** What is known about a picture beyond the arguments that the field has too. */
export interface LayoutHints {
  /** Whether it is shown at the size of its file when the display gives none. */
  hasOwnSize?: boolean
  /** Whether the display's height is cut down to that of the file. */
  isNeverEnlarged?: boolean
  /** The colour that `fit: contain` puts around it. */
  letterbox?: string
  /** Whether the file that is served can be transparent. It is unset if that file has the source's format. */
  keepsAlpha?: boolean
  /** Whether CSS leaves a part of its box empty, so that it must be treated as a cut-out. */
  isShaped?: boolean
  /** Whether a colour is painted behind it, which is removed when a cut-out gets a shadow. */
  hasBackdrop?: boolean
}

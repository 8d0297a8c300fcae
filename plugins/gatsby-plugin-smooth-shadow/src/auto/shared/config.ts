import type { Side } from "../../color/image-colors"
import type { SiteChoices } from "../../color/paint"
import type { AutoStyle } from "./names"

// What the build tells the code in the browser about the site's options.

/** The options of `auto` that choose pictures, each as one selector list. */
export interface Scope {
  only?: string
  except?: string
  always?: string
}

export interface ScriptConfig extends Scope, SiteChoices {
  /** How far the whole shadow is visible beyond each side, in px. */
  reach: Record<Side, number>
  /** A picture whose short side is under this gets a shorter shadow, in px. */
  fullSize: number
}

export interface PlainConfig {
  /** The properties that do not depend on the picture: its shape, and its colours if the site has chosen one. */
  style: AutoStyle
  /** The page's colour as `#rrggbb`, and that of a dark page if a picture can be on one. */
  pages: { hex: string; isDark: boolean; lineOpacity: number }[]
  /** Which of the picture's colours the shadow has. It is unset if the site has chosen a colour. */
  source?: "overall" | "dominant" | "vibrant"
  isToned: boolean
  /** Whether a faint colour makes a lighter shadow. */
  lightensGrey: boolean
}

import type { AutoStyle } from "../adapt/names"

/** What the build tells the browser about the site's look. */
export interface PlainLook {
  /** The properties that do not depend on the picture: its shape, and its colours if the site has chosen one. */
  style: AutoStyle
  /** The page's colour as `#rrggbb`, and that of a dark page if a picture can be on one. */
  pages: { hex: string; isDark: boolean; lineOpacity: number }[]
  /** Which of the picture's colours the shadow has. It is unset if the site has chosen a colour. */
  source?: "overall" | "dominant" | "vibrant"
  isToned: boolean
}

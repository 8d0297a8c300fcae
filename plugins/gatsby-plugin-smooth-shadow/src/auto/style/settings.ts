import type { ShadowOptions } from "../../shadow/options"
import type { Scope } from "../shared/config"
import type { SharedShapes } from "./shared-style"

/** The option `auto`, once the listings of the site and of its themes have been merged. */
export interface AutoSettings {
  /** The options of every shadow that `auto` gives. They override the site's defaults. */
  options: ShadowOptions
  scope: Scope
  /** Whether a script in the page places the shadows. */
  adapts: boolean
  /** Whether that script also colours the pictures that the build cannot reach. */
  servesPlain: boolean
  /** Whether `htmlAst` gives our styles as objects. Only a site with rehype-react 7 or older needs that. */
  writesStyleObjects: boolean
  /** Whether the site has chosen the colour, which then stays on every ground. */
  keepsColor: boolean
  /** Whether the site has chosen the opacity, which then stays in every place. */
  keepsWeight: boolean
  /** The shapes that the stylesheet holds. */
  shapes: SharedShapes
  /** Whether pictures refer to those. `gatsby develop` follows a change of tokens, but cannot rewrite the stylesheet. */
  sharesShapes: boolean
}

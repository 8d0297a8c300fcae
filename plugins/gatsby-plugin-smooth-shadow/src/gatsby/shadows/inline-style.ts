import type { Shadow, ShadowStyle } from "../../shadow/result"
import { getShadowStyle } from "../../style"

/** A cut-out keeps its `box-shadow: none`, which switches off a theme's rectangular shadow. */
export function toInlineStyle(smoothShadow: Shadow): ShadowStyle {
  return { boxShadow: smoothShadow.style.boxShadow, ...getShadowStyle({ smoothShadow }) }
}

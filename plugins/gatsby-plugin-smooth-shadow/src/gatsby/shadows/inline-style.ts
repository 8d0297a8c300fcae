import type { Shadow } from "../../shadow/result"

/** Leaves out `filter: none`, which would switch off a filter from the site's stylesheet. */
export function toInlineStyle({ style }: Shadow): { boxShadow: string; filter?: string } {
  return style.filter === "none" ? { boxShadow: style.boxShadow } : style
}

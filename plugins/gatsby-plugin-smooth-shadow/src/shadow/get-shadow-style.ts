import type { ShadowStyle } from "./result"

/** A node of a query's result. `object` lets one that lacks the field fit the type too. */
type WithShadow = object & {
  readonly smoothShadow?: { readonly style?: ShadowStyle | null } | null
}

type ImageNode = WithShadow & { readonly childImageSharp?: WithShadow | null }

/**
 * The `style` of the `smoothShadow` field of a File, an ImageSharp node or a CMS asset, without the
 * property that it does not use. For a missing node or shadow, it returns `undefined`.
 */
export function getShadowStyle(node: ImageNode | null | undefined): ShadowStyle | undefined {
  const style = node?.childImageSharp?.smoothShadow?.style ?? node?.smoothShadow?.style
  const used = Object.entries(style ?? {}).filter(([, value]) => value && value !== "none")
  return used.length ? Object.fromEntries(used) : undefined
}

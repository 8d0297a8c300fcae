import { CARD_PROPERTY, EMPTY_LAYER } from "./shadow/properties"
import type { ShadowStyle } from "./shadow/result"

// Pages import this entry, and webpack reads every module that it imports. So it stands alone.

export type {} from "./static-image-prop"
export type { ShadowStyle }

/** It extends `ShadowStyle` because React's `style` refuses a type with which it shares no property. */
export type CardStyle = ShadowStyle & { readonly [CARD_PROPERTY]: string }

interface ShadowFields {
  readonly style?: ShadowStyle | null
  readonly cardShadow?: string | null
}

/** A node of a query's result. `object` lets one that lacks the field fit the type too. */
type WithShadow = object & { readonly smoothShadow?: ShadowFields | null }

type ImageNode = (WithShadow & { readonly childImageSharp?: WithShadow | null }) | null | undefined

const warnings = new Set<string>()

function isImageData(value: unknown): boolean {
  return typeof value === "object" && value !== null && "images" in value && "layout" in value
}

/** The field is null for an asset that is no image, which is no mistake. */
function hasPicture(node: WithShadow | null | undefined): boolean {
  if (!node || node.smoothShadow === null) return false
  return Boolean(node.smoothShadow) || Object.values(node).some(isImageData)
}

function warnOfMistake(node: ImageNode, caller: string, selection: string): void {
  const mistake = isImageData(node)
    ? "was given image data. Give it the node that holds gatsbyImageData, and"
    : [node, node?.childImageSharp].some(hasPicture) && "found no shadow on a picture. To get one,"
  const warning = `gatsby-plugin-smooth-shadow: ${caller} ${mistake} add smoothShadow { ${selection} } to the query, beside gatsbyImageData and without an alias.`
  if (!mistake || warnings.has(warning)) return
  warnings.add(warning)
  console.warn(warning, node)
}

function readField<Name extends keyof ShadowFields>(
  node: ImageNode,
  name: Name,
): ShadowFields[Name] {
  return node?.childImageSharp?.smoothShadow?.[name] ?? node?.smoothShadow?.[name]
}

/**
 * The `style` of the `smoothShadow` field of a File, an ImageSharp node or a CMS asset, without the
 * property that it does not use. For a missing node or shadow, it returns `undefined`.
 */
export function getShadowStyle(node: ImageNode): ShadowStyle | undefined {
  const style = readField(node, "style")
  if (process.env.NODE_ENV === "development" && !style)
    warnOfMistake(node, "getShadowStyle", "style { boxShadow filter }")
  const used = Object.entries(style ?? {}).filter(([, value]) => value && value !== "none")
  return used.length ? Object.fromEntries(used) : undefined
}

/**
 * The style of a card whose cover is this node. It puts the field's `cardShadow` in `--smooth-shadow-card`,
 * which the card's CSS lists in its `box-shadow`. For a missing node or shadow, that paints nothing.
 */
export function getCardStyle(node: ImageNode): CardStyle {
  const shadow = readField(node, "cardShadow")
  if (process.env.NODE_ENV === "development" && !shadow)
    warnOfMistake(node, "getCardStyle", "cardShadow")
  return { [CARD_PROPERTY]: shadow ?? EMPTY_LAYER }
}

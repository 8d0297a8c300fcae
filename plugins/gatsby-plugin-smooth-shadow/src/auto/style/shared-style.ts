import {
  BOX_PROPERTY,
  DARK_RGB,
  FILTER_PROPERTY,
  LIGHT_RGB,
  SHARED_BOX,
  SHARED_FILTER,
  WEIGHT,
  type AutoStyle,
} from "../shared/names"

// Most pictures of a site have the same shape, and many the same grey. The stylesheet holds those once.

export interface SharedShapes {
  box?: string
  filter?: string
}

/** The colours of a picture that has none. */
export const NEUTRAL_COLORS = { [LIGHT_RGB]: "93 93 93", [DARK_RGB]: "0 0 0" }

/** Leaves out of a picture's style what the stylesheet has. */
export function abbreviate(style: AutoStyle, { box, filter }: SharedShapes): AutoStyle {
  const short = { ...style }
  if (box && style[BOX_PROPERTY] === box) short[BOX_PROPERTY] = `var(${SHARED_BOX})`
  if (filter && style[FILTER_PROPERTY] === filter) short[FILTER_PROPERTY] = `var(${SHARED_FILTER})`
  for (const name of [LIGHT_RGB, DARK_RGB] as const)
    if (style[name] === NEUTRAL_COLORS[name]) delete short[name]
  // The stylesheet lightens a shadow that has no colour of its own.
  if (!short[LIGHT_RGB]) delete short[WEIGHT]
  return short
}

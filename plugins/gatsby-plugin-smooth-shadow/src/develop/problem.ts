import { CARD_PROPERTY } from "../shadow/properties"

/** Something on the page that spoils a shadow. */
export interface Problem {
  /** It says what is wrong, and what to write. */
  message: string
  /** The element to change. */
  culprit: Element
}

export const CARD_RULE = `box-shadow: var(${CARD_PROPERTY})`

export const CARD_STEPS = `
  In the query:      smoothShadow { cardShadow }
  On the card:       style={getCardStyle(cover)}, from "gatsby-plugin-smooth-shadow/style"
  In the card's CSS: ${CARD_RULE}
For a StaticImage or a CSS framework, see "A card" in node_modules/gatsby-plugin-smooth-shadow/docs/recipes.md.`

export function describeTag({ localName, className }: Element): string {
  return className ? `<${localName} class="${className}">` : `<${localName}>`
}

export function describePicture(picture: Element): string {
  const alt = (picture.querySelector("img[alt]:not([alt=''])") ?? picture).getAttribute("alt")
  return alt ? `"${alt}"` : describeTag(picture)
}

// The options that both gatsby-config and the pages' snippets use.

export const DARK_PAGE = "#14141a"

/** What most pages ask of the field. The site's `defaults` give them the dark background. */
export const FIELD_OPTIONS = { source: "vibrant", darkBackground: DARK_PAGE } as const

export const GALLERY_OPTIONS = {
  source: "overall",
  responsive: true,
  preset: "soft",
  scale: 1.6,
  darkBackground: DARK_PAGE,
} as const

export const POST_IMAGE_OPTIONS = { maxWidth: 608, quality: 85, showCaptions: ["title"] }

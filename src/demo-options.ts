// The options that both gatsby-config and the pages' snippets use.

export const DARK_PAGE = "#14141a"

/** What most pages ask of the field. The site's `defaults` give them the dark background. */
export const FIELD_OPTIONS = { source: "vibrant", darkBackground: DARK_PAGE } as const

/** The `defaults` of the README's config. */
export const RECOMMENDED_DEFAULTS = { preset: "soft", source: "overall", responsive: true } as const

export const GALLERY_OPTIONS = { ...RECOMMENDED_DEFAULTS, darkBackground: DARK_PAGE } as const

/** It names a shape, so that the snippet gives the same shadow on a site that has `defaults`. */
export const POST_OPTIONS = { ...FIELD_OPTIONS, preset: "elevation-4", responsive: false } as const

export const POST_IMAGE_OPTIONS = { maxWidth: 608, quality: 85, showCaptions: ["title"] }

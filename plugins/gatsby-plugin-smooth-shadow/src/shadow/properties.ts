// The custom properties that a site shares with the plugin.

/** With these two, a site's CSS multiplies a shadow's opacities and lengths. */
export const STRENGTH_PROPERTY = "--smooth-shadow-strength"
export const SCALE_PROPERTY = "--smooth-shadow-scale"

/** Holds a card's shadow, for the site's CSS to list in its `box-shadow`. */
export const CARD_PROPERTY = "--smooth-shadow-card"
/** It paints nothing. Unlike `none`, it is valid in a list of shadows. */
export const EMPTY_LAYER = "0 0 #0000"

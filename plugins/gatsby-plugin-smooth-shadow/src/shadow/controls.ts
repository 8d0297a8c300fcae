/** The two custom properties with which a site's CSS multiplies a shadow's opacities and lengths. */
export const STRENGTH_PROPERTY = "--smooth-shadow-strength"
export const SCALE_PROPERTY = "--smooth-shadow-scale"

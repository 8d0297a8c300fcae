// The names that the build, the CSS rules of `auto` and the script in the page agree on.
// Those that start with `--ss-` are private, and short because each image's data repeats them.

/** Public. The inline properties that hold a picture's shadow. */
export const BOX_PROPERTY = "--smooth-shadow"
export const FILTER_PROPERTY = "--smooth-shadow-filter"
/** Public. The colour of the shadow, for a site's own rules. */
export const COLOR_PROPERTY = "--smooth-shadow-color"
/** Public. The two controls, which a site sets. */
export { SCALE_PROPERTY, STRENGTH_PROPERTY } from "../../shadow/properties"

/** Inline. The shadow's colour on a light page and on a dark one, each as three channels. */
export const LIGHT_RGB = "--ss-light"
export const DARK_RGB = "--ss-dark"
/** Inline. The opacity of the hairline on a light page and on a dark one. */
export const LIGHT_LINE = "--ss-line"
export const DARK_LINE = "--ss-dark-line"
/** Inline, if more than the colour differs on a dark page. It replaces the filter, or else the box shadow. */
export const DARK_SHADOW = "--ss-dark-shadow"
/** Inline. The factor that shortens the shadow of a small picture. */
export const SIZE = "--ss-size"
/** Inline. The one colour of all four sides, if there is one. */
export const RIM = "--ss-rim"
/** Inline. The factor of the opacity on a light page, for a colour that is faint. */
export const WEIGHT = "--ss-weight"
/** Inline. Marks a picture that shows no shadow unless the script or `always` gives it one. */
export const PENDING = "--ss-wait"
/** Inline. Marks a picture that leaves a part of its box empty. Its box shadow shows only on its card. */
export const GAPS = "--ss-gaps"

/** Inline. Marks a plain `<img>` in a post that must not get a shadow in the browser either. */
export const OPT_OUT = "--ss-none"

export const INLINE_PROPERTIES = [
  BOX_PROPERTY,
  FILTER_PROPERTY,
  LIGHT_RGB,
  DARK_RGB,
  LIGHT_LINE,
  DARK_LINE,
  DARK_SHADOW,
  SIZE,
  RIM,
  PENDING,
  GAPS,
  OPT_OUT,
  WEIGHT,
] as const

export type AutoStyle = Partial<Record<(typeof INLINE_PROPERTIES)[number], string>>

/** Set by the stylesheet. The shapes that most pictures share. */
export const SHARED_BOX = "--ss-box"
export const SHARED_FILTER = "--ss-drop"
/** Set by the stylesheet, for the shapes to use: the colours for this page, and the factors of opacities and lengths. */
export const CURRENT_RGB = "--ss-rgb"
export const CURRENT_LINE = "--ss-line-color"
export const OPACITY_FACTOR = "--ss-alpha"
export const LENGTH_FACTOR = "--ss-scale"

/** Set by the script. The factor that shortens a shadow, in place of `SIZE`. */
export const FIT = "--ss-fit"
/** Set by the script. The factor of the opacity that suits the ground, and the site's own shadow. */
export const SHARE = "--ss-share"
/** Set by the script. A comma, and the layers that the site gives the element in its present state. */
export const SITE_LAYERS = "--ss-site"
/** Set by the script. The corners of a picture's `<img>`. */
export const CORNERS = "--ss-corners"
/** What an element paints. On a card or frame, the script sets them. */
export const CAST_BOX = "--ss-cast"
export const CAST_FILTER = "--ss-cast-filter"
/** Set by the script on a card, if its picture has other controls than it has. */
export const PICTURE_STRENGTH = "--ss-picture-strength"
export const PICTURE_SCALE = "--ss-picture-scale"

/** The script's decision, as words: `casts`, `filter`, `below`, `dark`, `black`, `focus`, or why a picture does not cast. React leaves it alone. */
export const DECISION_ATTRIBUTE = "data-smooth-shadow"
/** Set on `<html>` while the script runs or is expected. Without it, the shadows of the build show. */
export const SCRIPT_ATTRIBUTE = "data-smooth-shadow-script"

/** A method that `<html>` has once the script has started. It tells whether the script has work to do. */
export const BUSY_METHOD = "isSmoothShadowBusy"

/** In development, the script sends this event to each picture that it has finished with. Its `detail` is the decision's cause. */
export const DECIDED_EVENT = "smooth-shadow-decided"

/** Custom properties are inherited, so selectors match the `style` attribute of the element that sets one. */
export function hasInlineProperty(property: string): string {
  return `[style*="${property}:"]`
}

/** Matches the outer element of each picture that has a shadow to cast. */
export const PICTURES = `${hasInlineProperty(BOX_PROPERTY)},${hasInlineProperty(FILTER_PROPERTY)}`
/** Matches what Gatsby's image plugins put around an `<img>`. */
export const WRAPPERS = ".gatsby-image-wrapper,.gatsby-resp-image-wrapper"
/** Matches an element that a site may give a focus ring: it has or holds the keyboard's focus, or lies in a link that has it. */
export const KEYBOARD_FOCUS =
  ":is(:focus-visible,:has(:focus-visible),:is(a,button):focus-visible *)"

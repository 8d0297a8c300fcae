import { optionRules, type ParsedOptions } from "../../shadow/option-rules"

const EASING = "[Float!]"

/** Each argument's type and meaning. Its range comes from the rule that checks it. */
const ARGUMENTS: Record<keyof ParsedOptions, { type: string; meaning: string }> = {
  preset: {
    type: "String",
    meaning:
      "smooth (default), soft, elevation-0 to elevation-5, low, medium, high, glow, a name from the presets option, or a token's dotted name.",
  },
  css: {
    type: "String",
    meaning: "A pasted shadow. Its geometry and opacities are kept, and its colours replaced.",
  },
  layers: { type: "Int", meaning: "Number of layers." },
  x: { type: "Float", meaning: "Rightward offset of the outermost layer, in px." },
  y: { type: "Float", meaning: "Downward offset of the outermost layer, in px." },
  blur: { type: "Float", meaning: "Blur of the outermost layer, in px." },
  spread: { type: "Float", meaning: "Spread of every layer, in px." },
  opacity: { type: "Float", meaning: "Opacity of the outermost layer." },
  offsetEasing: { type: EASING, meaning: "The cubic Bézier curve by which the offset grows." },
  blurEasing: { type: EASING, meaning: "The cubic Bézier curve by which the blur grows." },
  opacityEasing: { type: EASING, meaning: "The cubic Bézier curve by which the opacity grows." },
  reverseOpacity: { type: "Boolean", meaning: "Makes the innermost layer the darkest." },
  scale: { type: "Float", meaning: "Multiplies every length, of any shape." },
  strength: {
    type: "Float",
    meaning: "Multiplies every opacity, of any shape. An opacity stops at 1.",
  },
  angle: {
    type: "Float",
    meaning: "Turns the light clockwise, in degrees: 90 sends a downward shadow left.",
  },
  source: {
    type: "SmoothShadowSource",
    meaning: "Which of the picture's colours the shadow has. DOMINANT by default.",
  },
  color: {
    type: "String",
    meaning: "Takes the place of the image's colour. Its alpha multiplies the opacities.",
  },
  tone: {
    type: "SmoothShadowTone",
    meaning: "Whether to keep the shadow visible on the page (default).",
  },
  background: { type: "String", meaning: "The page's colour. White by default." },
  darkBackground: {
    type: "String",
    meaning:
      "The page's colour in dark mode. When set, the CSS uses light-dark() and follows the page's color-scheme.",
  },
  kind: {
    type: "SmoothShadowKind",
    meaning: "Which property style uses. By default cut-outs get filter, and the rest boxShadow.",
  },
  outline: {
    type: "Boolean",
    meaning: "Adds a 1px line if the picture's edge would blend into the page.",
  },
  responsive: {
    type: "Boolean",
    meaning:
      "Follows the size, crop and transforms of the gatsbyImageData beside it. The CSS shrinks with its container, and obeys --smooth-shadow-scale and --smooth-shadow-strength.",
  },
  width: {
    type: "Int",
    meaning:
      "As for gatsbyImageData. The shape shrinks to suit a small picture, unless scale is given without responsive.",
  },
  height: { type: "Int", meaning: "As for gatsbyImageData. With width, it crops the picture." },
  aspectRatio: {
    type: "Float",
    meaning: "As for gatsbyImageData. The colours are those of the crop.",
  },
  transformOptions: {
    type: "SmoothShadowTransformOptions",
    meaning: "The colours are those of the picture after these.",
  },
}

export const fieldArguments = Object.fromEntries(
  Object.entries(ARGUMENTS).map(([name, { type, meaning }]) => {
    const { allowed } = optionRules[name as keyof ParsedOptions]
    return [name, { type, description: `${meaning} Takes ${allowed}.` }]
  }),
)

import { SIDES } from "../../color/image-colors"
import { SETTINGS_TYPE } from "../settings/node"
import { enumDefinitions } from "./enums"

const toSideFields = (type: string): string => SIDES.map((side) => `${side}: ${type}!`).join(" ")

export const typeDefinitions = `
  ${enumDefinitions}

  input SmoothShadowDuotone { highlight: String! shadow: String! opacity: Int }

  "As for gatsbyImageData, where fit is COVER by default. cropFocus is ATTENTION, or CENTER for an image from a CMS."
  input SmoothShadowTransformOptions {
    fit: SmoothShadowFit cropFocus: SmoothShadowCropFocus
    grayscale: Boolean duotone: SmoothShadowDuotone rotate: Int trim: Float
  }

  type SmoothShadow {
    "Ready for style=. The unused property is none, or empty with responsive."
    style: SmoothShadowStyle!
    "The shadow as a box-shadow value."
    boxShadow: String!
    "The box-shadow of a card that has this picture as its cover. getCardStyle reads it."
    cardShadow: String!
    "The shadow as a filter value, of as few drop-shadow()s as will do."
    dropShadow: String!
    "The shadow as a text-shadow value."
    textShadow: String!
    "The data behind the CSS, for the page colour in background."
    layers: [SmoothShadowLayer!]!
    "The tint in use, after tone, as #rrggbb."
    color: String!
    "The commonest visible colour of the picture as shown. If that is whole, opaque and not transformed, it is the DOMINANT_COLOR placeholder."
    dominantColor: String!
    "The colour that covers much of the picture, before tone. Grey if there is none."
    overallColor: String!
    "The picture's most characteristic colour, before tone."
    vibrantColor: String!
    "The colour along each side as displayed, before tone."
    edges: SmoothShadowEdges!
    "Whether a visible part of the image is transparent."
    cutout: Boolean!
    "How far the shadow extends past each side, in px."
    reach: SmoothShadowReach!
    "The custom properties --shadow-color and --shadow, for rules in a stylesheet."
    variables: JSON!
  }

  type SmoothShadowStyle { boxShadow: String! filter: String! }
  type SmoothShadowEdges { ${toSideFields("String")} }
  type SmoothShadowReach { ${toSideFields("Float")} }

  "One shadow of the stack. Lengths are in px."
  type SmoothShadowLayer {
    x: Float! y: Float! blur: Float! spread: Float! color: String! opacity: Float! inset: Boolean!
  }

  "The plugin's own record of its options and tokens. It holds nothing to query."
  type ${SETTINGS_TYPE} implements Node @dontInfer { id: ID! }
`

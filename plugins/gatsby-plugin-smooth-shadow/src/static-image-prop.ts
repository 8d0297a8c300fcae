import type {} from "gatsby-plugin-image"
import type { ShadowOptions } from "./shadow/options"

declare module "gatsby-plugin-image" {
  interface ISharpGatsbyImageArgs {
    /** Gives a `StaticImage` a shadow in its own colour. Options must be known at build time. */
    smoothShadow?: boolean | ShadowOptions
  }
  interface GatsbyImageProps {
    /** On `GatsbyImage` only `false` counts, which leaves it out of `auto`. `StaticImage` inherits this type. */
    smoothShadow?: boolean | ShadowOptions
  }
}

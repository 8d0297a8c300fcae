import type { GatsbySSR } from "gatsby"
import { createElement } from "react"

/**
 * Once a picture has loaded, gatsby-remark-images paints its `backgroundColor` behind it, as an
 * inline inset shadow. That would make a rectangle of a cut-out, and only `!important` undoes it.
 */
const CSS = '.gatsby-resp-image-wrapper[style*="drop-shadow"] img{box-shadow:none!important}'

export const onRenderBody: GatsbySSR["onRenderBody"] = ({ setHeadComponents }) => {
  setHeadComponents([
    createElement("style", { key: "smooth-shadow", dangerouslySetInnerHTML: { __html: CSS } }),
  ])
}

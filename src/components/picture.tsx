import { graphql } from "gatsby"
import { GatsbyImage } from "gatsby-plugin-image"
import type { CSSProperties, ReactElement } from "react"

interface Props {
  node: Queries.PictureFragment
  style?: CSSProperties
  eager?: boolean
}

export function Picture({ node, style, eager }: Props): ReactElement {
  const { gatsbyImageData: data, fields, analysis } = node
  return (
    <GatsbyImage
      className="picture"
      // A cut-out's placeholder would be a solid rectangle.
      image={analysis.cutout ? { ...data, backgroundColor: undefined } : data}
      objectFit={analysis.cutout ? "contain" : "cover"}
      loading={eager ? "eager" : "lazy"}
      alt={fields.alt}
      style={style}
    />
  )
}

export const fragment = graphql`
  fragment Picture on ImageSharp {
    id
    gatsbyImageData(width: 900, placeholder: DOMINANT_COLOR)
    fields {
      file
      title
      alt
      path
    }
    analysis: smoothShadow {
      cutout
    }
  }
  fragment Style on SmoothShadow {
    style {
      boxShadow
      filter
    }
  }
`

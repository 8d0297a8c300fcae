import { graphql } from "gatsby"
import { GatsbyImage } from "gatsby-plugin-image"
import type { ReactElement } from "react"
import "../styles/cover-card.css"

/** The card of the manual's recipe. */
export function CoverCard({ cover }: { cover: Queries.CoverFragment }): ReactElement {
  return (
    <article className="cover-card" style={cover.cardShadow.variables}>
      <GatsbyImage image={cover.cover} alt={cover.fields.alt} />
      <h3>{cover.fields.title}</h3>
      <p>This card casts its cover’s colour, and keeps its own line and hover.</p>
    </article>
  )
}

export const fragment = graphql`
  fragment Cover on ImageSharp {
    cover: gatsbyImageData(width: 900)
    fields {
      file
      title
      alt
    }
    cardShadow: smoothShadow(preset: "soft", source: OVERALL, responsive: true, strength: 0.7) {
      variables
    }
  }
`

import { graphql } from "gatsby"
import { GatsbyImage } from "gatsby-plugin-image"
import { getCardStyle } from "gatsby-plugin-smooth-shadow/style"
import type { ReactElement } from "react"
import "../styles/cover-card.css"

/** The card of the manual's recipe. */
export function CoverCard({ cover }: { cover: Queries.CoverFragment }): ReactElement {
  return (
    <article className="cover-card" style={getCardStyle(cover)}>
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
    smoothShadow(preset: "soft", source: OVERALL, responsive: true) {
      cardShadow
    }
  }
`

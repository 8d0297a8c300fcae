import { graphql, type PageProps } from "gatsby"
import type { ReactElement } from "react"
import { Layout, PageHead } from "../components/layout"
import { Picture } from "../components/picture"

const SOURCES = ["dominant", "overall", "vibrant", "ambient"] as const

export default function Sources({ data }: PageProps<Queries.SourcesQuery>): ReactElement {
  return (
    <Layout>
      <section className="intro">
        <h1>Four ways to take a colour.</h1>
        <p>
          <b>Dominant</b>, the default, is the colour of Gatsby’s placeholder. <b>Overall</b> is a
          deep shade of the whole picture, and suits most sites. <b>Vibrant</b> is the one you would
          name. <b>Ambient</b> lights each side with the part of the picture beside it, here with
          the preset <code>glow</code>. The others have the preset <code>soft</code>.
        </p>
      </section>
      {data.allImageSharp.nodes.map((node) => (
        <section key={node.id} className="sources" aria-label={node.fields.title}>
          {SOURCES.map((source) => (
            <figure key={source}>
              <Picture node={node} style={node[source].style} />
              <figcaption className="caption">
                <code>source: {source.toUpperCase()}</code>
              </figcaption>
            </figure>
          ))}
        </section>
      ))}
    </Layout>
  )
}

export const Head = (): ReactElement => <PageHead title="Colour" />

export const query = graphql`
  query Sources {
    allImageSharp(sort: { fields: { file: ASC } }) {
      nodes {
        ...Picture
        dominant: smoothShadow(preset: "soft", responsive: true) {
          ...Style
        }
        overall: smoothShadow(source: OVERALL, preset: "soft", responsive: true) {
          ...Style
        }
        vibrant: smoothShadow(source: VIBRANT, preset: "soft", responsive: true) {
          ...Style
        }
        ambient: smoothShadow(source: AMBIENT, preset: "glow", responsive: true) {
          ...Style
        }
      }
    }
  }
`

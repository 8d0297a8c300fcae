import { graphql, Link, type PageProps } from "gatsby"
import type { ReactElement } from "react"
import { Code } from "../components/code"
import { Layout, PageHead } from "../components/layout"
import { Picture } from "../components/picture"
import { writeQuery } from "../components/snippets"
import { Swatch } from "../components/swatch"
import { FIELD_OPTIONS } from "../demo-options"

export default function Gallery({ data }: PageProps<Queries.GalleryQuery>): ReactElement {
  const [first] = data.allImageSharp.nodes
  return (
    <Layout>
      <section className="intro split">
        <div>
          <h1>Every image casts its own colour.</h1>
          <p>
            Soft, layered shadows for Gatsby. They are computed at build time and arrive in the
            HTML. One entry in your config gives them to a whole site.
          </p>
          <div className="actions">
            <Link className="action" to="/auto/">
              See it on a whole site
            </Link>
            <Link className="action secondary" to="/playground/">
              Find your shadow
            </Link>
          </div>
        </div>
        <div className="snippets">
          <Code label="Install">{`# In a clone of this repository:\nnpm run tarball\n\n# In your site:\n${data.snippets?.install}`}</Code>
          <Code label="gatsby-config.js">{data.snippets?.config ?? ""}</Code>
        </div>
      </section>
      <ul className="gallery">
        {data.allImageSharp.nodes.map((node, index) => (
          <li key={node.id}>
            <Link to={node.fields.path}>
              <Picture node={node} style={node.smoothShadow.style} eager={index < 3} />
              <span className="caption">
                {node.fields.title}
                <Swatch color={node.smoothShadow.color} />
              </span>
            </Link>
          </li>
        ))}
      </ul>
      <section className="split outro">
        <div>
          <h2>Or choose each shadow</h2>
          <p>
            The pictures above have a longer shadow, from a GraphQL field. This query gives the
            first its own. Pass its <code>style</code> to the <code>style</code> of{" "}
            <code>GatsbyImage</code>.
          </p>
        </div>
        <Code label="Query">
          {writeQuery(first.fields.file, first.analysis.cutout, FIELD_OPTIONS)}
        </Code>
      </section>
    </Layout>
  )
}

export const Head = (): ReactElement => <PageHead title="Gallery" />

export const query = graphql`
  query Gallery {
    snippets {
      install
      config
    }
    allImageSharp(sort: { fields: { file: ASC } }) {
      nodes {
        ...Picture
        smoothShadow(source: VIBRANT) {
          color
          style {
            boxShadow
            filter
          }
        }
      }
    }
  }
`

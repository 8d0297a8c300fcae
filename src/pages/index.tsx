import { graphql, Link, type PageProps } from "gatsby"
import type { ReactElement } from "react"
import { Code } from "../components/code"
import { Layout, PageHead } from "../components/layout"
import { Picture } from "../components/picture"
import { writeQuery } from "../components/snippets"
import { Swatch } from "../components/swatch"
import { GALLERY_OPTIONS } from "../demo-options"

export default function Gallery({ data }: PageProps<Queries.GalleryQuery>): ReactElement {
  const [first] = data.allImageSharp.nodes
  return (
    <Layout>
      <section className="intro brief">
        <h1>Every image casts its own colour.</h1>
        <p>
          A GraphQL field for Gatsby. The shadow is computed at build time, and needs no script.
        </p>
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
      <section className="split top outro">
        <div>
          <h2>Ask for the field</h2>
          <p>
            This query gives the first picture its shadow. Pass its <code>style</code> to the{" "}
            <code>style</code> of <code>GatsbyImage</code>. If you would rather not touch your
            queries, the option <code>auto</code> does a whole site.
          </p>
          <div className="actions">
            <Link className="action" to="/playground/">
              Find your shadow
            </Link>
            <Link className="action secondary" to="/auto/">
              See it on a whole site
            </Link>
          </div>
        </div>
        <Code label="Query">
          {writeQuery(first.fields.file, first.analysis.cutout, GALLERY_OPTIONS)}
        </Code>
      </section>
      <section className="split top setup">
        <Code label="Install">{`# In a clone of this repository:\nnpm run tarball\n\n# In your site:\n${data.snippets?.install}`}</Code>
        <Code label="gatsby-config.js">{data.snippets?.config ?? ""}</Code>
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
        smoothShadow(source: OVERALL, responsive: true, preset: "soft") {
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

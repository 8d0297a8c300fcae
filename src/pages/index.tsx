import { graphql, Link, type PageProps } from "gatsby"
import type { ReactElement } from "react"
import { Code } from "../components/code"
import { CoverCard } from "../components/cover-card"
import { Layout, PageHead } from "../components/layout"
import { Picture } from "../components/picture"
import { writeQuery } from "../components/snippets"
import { Swatch } from "../components/swatch"
import { GALLERY_OPTIONS } from "../demo-options"

export default function Gallery({ data }: PageProps<Queries.GalleryQuery>): ReactElement {
  const [first] = data.allImageSharp.nodes
  const cover = data.favourite ?? data.firstCover.nodes[0]
  return (
    <Layout>
      <section className="intro brief">
        <h1>Every image casts its own colour.</h1>
        <p>
          A GraphQL field for Gatsby. The shadow is computed at build time.{" "}
          <Link className="inline" to="/#install">
            Install it
          </Link>
        </p>
      </section>
      <ul className="gallery">
        {data.allImageSharp.nodes.map((node, index) => (
          <li key={node.id}>
            <Link to={node.fields.path}>
              <Picture node={node} style={node.smoothShadow.style} eager={index < 3} />
              <span className="caption">
                {node.fields.title}
                <Swatch color={node.smoothShadow.color} dark={node.dark.color} />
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
      <section className="split top outro">
        <div className="stack">
          <div>
            <h2>In a card</h2>
            <p>
              A card would cut off the shadow of its picture. So give the card{" "}
              <code>{"style={getCardStyle(cover)}"}</code>, and let its stylesheet cast the shadow.
            </p>
          </div>
          <CoverCard cover={cover} />
        </div>
        <div className="stack">
          <Code label="The card’s data">
            {writeQuery(cover.fields.file, false, GALLERY_OPTIONS, "cardShadow")}
          </Code>
          <Code label="The card’s stylesheet">{data.snippets?.coverCard ?? ""}</Code>
        </div>
      </section>
      <section className="outro setup" id="install" aria-label="Install" tabIndex={-1}>
        <h2>Install it</h2>
        <p>The plugin is not on npm yet, so make its tarball first.</p>
        <div className="split top">
          <Code label="Install">{`# In a clone of this repository:\nnpm run tarball\n\n# In your site:\n${data.snippets?.install}`}</Code>
          <Code label="gatsby-config.js">{data.snippets?.config ?? ""}</Code>
        </div>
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
      coverCard
    }
    favourite: imageSharp(fields: { file: { eq: "lagoon.jpg" } }) {
      ...Cover
    }
    firstCover: allImageSharp(limit: 1) {
      nodes {
        ...Cover
      }
    }
    allImageSharp(sort: { fields: { file: ASC } }) {
      nodes {
        ...Picture
        dark: smoothShadow(source: OVERALL, responsive: true, background: "#14141a") {
          color
        }
        smoothShadow(preset: "soft", source: OVERALL, responsive: true) {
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

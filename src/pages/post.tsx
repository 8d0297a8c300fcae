import { graphql, type PageProps } from "gatsby"
import { StaticImage } from "gatsby-plugin-image"
import type { ReactElement } from "react"
import { Code } from "../components/code"
import { Layout, PageHead } from "../components/layout"
import { writeRemarkEntry, writeStaticImage } from "../components/snippets"
import { DARK_PAGE, POST_IMAGE_OPTIONS, POST_OPTIONS } from "../demo-options"
import "../styles/post.css"

const AVATAR = writeStaticImage("citrus.jpg", { darkBackground: DARK_PAGE }, [
  'layout="fixed"',
  "width={64}",
  "height={64}",
])

export default function Post({ data }: PageProps<Queries.PostQuery>): ReactElement {
  return (
    <Layout>
      <article className="post">
        <div className="intro">
          <h1>Shadows in a post</h1>
          <div className="byline">
            <StaticImage
              src="../images/citrus.jpg"
              alt="Slices of orange and grapefruit on yellow"
              layout="fixed"
              width={64}
              height={64}
              smoothShadow
            />
            <p>
              This one is a <code>StaticImage</code>, with one more prop.
            </p>
          </div>
        </div>
        <div dangerouslySetInnerHTML={{ __html: data.markdownRemark?.html ?? "" }} />
        <div className="stack">
          <Code label="In the plugins of gatsby-config.js">
            {writeRemarkEntry(POST_OPTIONS, POST_IMAGE_OPTIONS)}
          </Code>
          <Code label="The picture beside the title">{AVATAR}</Code>
        </div>
      </article>
    </Layout>
  )
}

export const Head = (): ReactElement => <PageHead title="A post" />

export const query = graphql`
  query Post {
    markdownRemark {
      html
    }
  }
`

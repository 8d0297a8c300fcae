import { graphql, type HeadProps, type PageProps } from "gatsby"
import type { ReactElement } from "react"
import { Code } from "../components/code"
import { formatCssRule } from "../components/css-rule"
import { Layout, PageHead } from "../components/layout"
import { Picture } from "../components/picture"
import { writeQuery } from "../components/snippets"
import { Swatch } from "../components/swatch"
import { GALLERY_OPTIONS } from "../demo-options"

export default function PicturePage({
  data,
}: PageProps<Queries.PicturePageQuery>): ReactElement | null {
  const node = data.imageSharp
  if (!node) return null
  const { style, dominantColor, overallColor, vibrantColor, color, edges } = node.smoothShadow
  const colors = {
    dominant: dominantColor,
    overall: overallColor,
    vibrant: vibrantColor,
    shadow: color,
    ...edges,
  }

  return (
    <Layout>
      <section className="intro split feature">
        <Picture node={node} style={style} eager />
        <div>
          <h1>{node.fields.title}</h1>
          <dl className="colors">
            {Object.entries(colors).map(([name, value]) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd>
                  <Swatch color={value} dark={name === "shadow" ? node.dark.color : undefined} />
                </dd>
              </div>
            ))}
          </dl>
        </div>
      </section>
      <section className="split top">
        <Code label="Query">
          {writeQuery(node.fields.file, node.analysis.cutout, GALLERY_OPTIONS)}
        </Code>
        <Code label="CSS">{formatCssRule(style)}</Code>
      </section>
    </Layout>
  )
}

export const Head = ({ data }: HeadProps<Queries.PicturePageQuery>): ReactElement => (
  <PageHead title={data.imageSharp?.fields.title ?? "Picture"} />
)

export const query = graphql`
  query PicturePage($id: String!) {
    imageSharp(id: { eq: $id }) {
      ...Picture
      dark: smoothShadow(source: OVERALL, responsive: true, background: "#14141a") {
        color
      }
      smoothShadow(preset: "soft", source: OVERALL, responsive: true) {
        ...Style
        color
        dominantColor
        overallColor
        vibrantColor
        edges {
          top
          right
          bottom
          left
        }
      }
    }
  }
`

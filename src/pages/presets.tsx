import { graphql, type PageProps } from "gatsby"
import type { ReactElement } from "react"
import { BuilderCard } from "../components/builder-card"
import { Code } from "../components/code"
import { Layout, PageHead } from "../components/layout"
import { Picture } from "../components/picture"

type Sample = Queries.PresetPictureFragment["builtInPresets"][number]

function groupPresets(
  node: Queries.PresetPictureFragment,
): { title: string; note: string; samples: Sample[] }[] {
  const isElevation = ({ name }: Sample): boolean => name.startsWith("elevation")
  // The recommended shape comes first, and the long default last, where it has room.
  const rank = ({ name }: Sample): number => (name === "soft" ? -1 : name === "smooth" ? 1 : 0)
  return [
    {
      title: "Built in",
      note: "The short preset “soft” suits most layouts. The default, “smooth”, needs room below the picture.",
      samples: node.builtInPresets
        .filter((each) => !isElevation(each))
        .sort((a, b) => rank(a) - rank(b)),
    },
    {
      title: "Elevation",
      note: "Six even steps, for cards and thumbnails.",
      samples: node.builtInPresets.filter(isElevation),
    },
    {
      title: "Your own",
      note: "The first is from this site’s options, the second from its design tokens. Both change shape in dark mode.",
      samples: [
        { name: "outlined", style: node.outlined.style },
        { name: "shadow.card", style: node.token.style },
      ],
    },
  ]
}

export default function Presets({ data }: PageProps<Queries.PresetsQuery>): ReactElement {
  const { allImageSharp, favourite } = data
  const node = favourite ?? allImageSharp.nodes[0]
  return (
    <Layout>
      <section className="intro">
        <h1>From a hairline to a long fall.</h1>
        <p>Name a preset, adjust its curves, paste CSS, or point at your design tokens.</p>
      </section>
      {groupPresets(node).map(({ title, note, samples }) => (
        <section key={title}>
          <h2>{title}</h2>
          <p>{note}</p>
          <div className="trio">
            {samples.map(({ name, style }) => (
              <figure key={name}>
                <Picture node={node} style={style} />
                <figcaption className="caption">
                  <code>{name}</code>
                </figcaption>
              </figure>
            ))}
          </div>
        </section>
      ))}
      <section className="split">
        <div>
          <h2>A card to match</h2>
          <Code label="tinted-style.ts">{data.snippets?.tintedStyle ?? ""}</Code>
        </div>
        <BuilderCard node={node} color={node.smoothShadow.vibrantColor} />
      </section>
    </Layout>
  )
}

export const Head = (): ReactElement => <PageHead title="Shapes" />

export const query = graphql`
  query Presets {
    snippets {
      tintedStyle
    }
    favourite: imageSharp(fields: { file: { eq: "teapot.jpg" } }) {
      ...PresetPicture
    }
    allImageSharp(limit: 1) {
      nodes {
        ...PresetPicture
      }
    }
  }
  fragment PresetPicture on ImageSharp {
    ...Picture
    builtInPresets {
      name
      style
    }
    smoothShadow {
      vibrantColor
    }
    outlined: smoothShadow(preset: "outlined", source: VIBRANT) {
      ...Style
    }
    token: smoothShadow(preset: "shadow.card", source: VIBRANT) {
      ...Style
    }
  }
`

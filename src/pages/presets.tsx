import { graphql, type PageProps } from "gatsby"
import type { ReactElement } from "react"
import { BuilderCard } from "../components/builder-card"
import { Code } from "../components/code"
import { Layout, PageHead } from "../components/layout"
import { Picture } from "../components/picture"

const FAMILIES = [
  {
    title: "Elevation",
    note: "Six even steps, for cards and thumbnails.",
    presets: [0, 1, 2, 3, 4, 5].map((step) => `elevation-${step}`),
  },
  {
    title: "Crisp",
    note: "Tighter at the edge, with an even opacity.",
    presets: ["low", "medium", "high"],
  },
  {
    title: "The default, and your own",
    note: "The second is from this site’s options, the third from its design tokens. Both change shape in dark mode.",
    presets: ["smooth", "outlined", "shadow.card"],
  },
]

type Alias = keyof Queries.EachPresetFragment

export default function Presets({ data }: PageProps<Queries.PresetsQuery>): ReactElement {
  const { allImageSharp, favourite } = data
  const node = favourite ?? allImageSharp.nodes[0]
  return (
    <Layout>
      <section className="intro">
        <h1>From a hairline to a long fall.</h1>
        <p>Name a preset, adjust its curves, paste CSS, or point at your design tokens.</p>
      </section>
      {FAMILIES.map(({ title, note, presets }) => (
        <section key={title}>
          <h2>{title}</h2>
          <p>{note}</p>
          <div className="trio">
            {presets.map((preset) => (
              <figure key={preset}>
                <Picture node={node} style={node[preset.replace(/\W/g, "_") as Alias].style} />
                <figcaption className="caption">
                  <code>{preset}</code>
                </figcaption>
              </figure>
            ))}
          </div>
        </section>
      ))}
      <section className="split">
        <div>
          <h2>A card to match</h2>
          <Code label="card-style.ts">{data.snippets?.cardStyle ?? ""}</Code>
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
      cardStyle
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
    ...EachPreset
    smoothShadow {
      vibrantColor
    }
  }
  fragment EachPreset on ImageSharp {
    elevation_0: smoothShadow(preset: "elevation-0", source: VIBRANT) {
      ...Style
    }
    elevation_1: smoothShadow(preset: "elevation-1", source: VIBRANT) {
      ...Style
    }
    elevation_2: smoothShadow(preset: "elevation-2", source: VIBRANT) {
      ...Style
    }
    elevation_3: smoothShadow(preset: "elevation-3", source: VIBRANT) {
      ...Style
    }
    elevation_4: smoothShadow(preset: "elevation-4", source: VIBRANT) {
      ...Style
    }
    elevation_5: smoothShadow(preset: "elevation-5", source: VIBRANT) {
      ...Style
    }
    low: smoothShadow(preset: "low", source: VIBRANT) {
      ...Style
    }
    medium: smoothShadow(preset: "medium", source: VIBRANT) {
      ...Style
    }
    high: smoothShadow(preset: "high", source: VIBRANT) {
      ...Style
    }
    smooth: smoothShadow(preset: "smooth", source: VIBRANT) {
      ...Style
    }
    outlined: smoothShadow(preset: "outlined", source: VIBRANT) {
      ...Style
    }
    shadow_card: smoothShadow(preset: "shadow.card", source: VIBRANT) {
      ...Style
    }
  }
`

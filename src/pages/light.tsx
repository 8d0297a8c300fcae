import { graphql, type PageProps } from "gatsby"
import { createLight } from "gatsby-plugin-smooth-shadow/light"
import { useShine } from "gatsby-plugin-smooth-shadow/react"
import { useState, type ReactElement } from "react"
import { Layout, PageHead } from "../components/layout"
import { Picture } from "../components/picture"
import { Slider } from "../components/slider"

type Light = ReturnType<typeof createLight>
type Node = Queries.LightQuery["allImageSharp"]["nodes"][number]

function LitPicture({ node, light }: { node: Node; light: Light }): ReactElement {
  const { style, color } = node.smoothShadow
  const ref = useShine({ light, color })
  // GatsbyImage takes no ref, so a wrapper carries the shadow.
  return (
    <div className="lit" ref={ref} style={style}>
      <Picture node={node} />
    </div>
  )
}

/** Moves the light for those who use no pointer. */
function LightControls({ light }: { light: Light }): ReactElement {
  const [place, setPlace] = useState({ across: 50, down: 0 })

  function move(next: typeof place): void {
    setPlace(next)
    light.set({ x: (innerWidth * next.across) / 100, y: (innerHeight * next.down) / 100 })
  }

  return (
    // While the pointer is on the sliders, the light follows only them.
    <div
      className="light-controls needs-script"
      onPointerEnter={() => light.set({ followPointer: false })}
      onPointerLeave={() => light.set({ followPointer: true })}
    >
      {(["across", "down"] as const).map((axis) => (
        <Slider
          key={axis}
          label={`Light ${axis}`}
          min={0}
          max={100}
          step={5}
          value={place[axis]}
          onChange={(value) => move({ ...place, [axis]: value })}
        />
      ))}
    </div>
  )
}

export default function LightPage({ data }: PageProps<Queries.LightQuery>): ReactElement {
  // Each visit has a new light, as it has new sliders.
  const [light] = useState(() => createLight({ followPointer: true, intensity: 1.4 }))
  const headline = useShine({ light, letters: true, color: "#f2557a", offset: 0.07, blur: 18 })
  return (
    <Layout>
      <section className="intro">
        <h1 className="headline" ref={headline}>
          Move the light.
        </h1>
        <p>
          Your pointer is the lamp. Until it moves, each picture keeps the shadow it was built with.
        </p>
        <p className="reduced-motion">
          Your system asks for reduced motion, so the light stands still here.
        </p>
        <LightControls light={light} />
      </section>
      <ul className="gallery">
        {data.allImageSharp.nodes.map((node) => (
          <li key={node.id}>
            <LitPicture node={node} light={light} />
          </li>
        ))}
      </ul>
    </Layout>
  )
}

export const Head = (): ReactElement => <PageHead title="Moving light" />

export const query = graphql`
  query Light {
    allImageSharp(sort: { fields: { file: ASC } }) {
      nodes {
        ...Picture
        smoothShadow(source: VIBRANT) {
          color
          ...Style
        }
      }
    }
  }
`

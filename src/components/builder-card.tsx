import { border, gradient, hsla, px, shadow } from "gatsby-plugin-smooth-shadow/css"
import type { ReactElement } from "react"
import { Picture } from "./picture"

interface Props {
  node: Queries.PictureFragment
  color: string
}

export function BuilderCard({ node, color }: Props): ReactElement {
  const tint = hsla(color)
  const wash = [tint.set({ a: 0.06 }), tint.shift(-50).set({ a: 0.22 })]
  const style = {
    padding: px(14, 14, 22),
    border: `${border({ color: tint.set({ a: 0.4 }) })}`,
    background: `${gradient({ angle: 160, sections: wash.map((color) => ({ color })) })}`,
    boxShadow: `${shadow({ y: 28, blur: 48, spread: -20, color: tint.set({ a: 0.6 }) })}`,
  }
  return (
    <article className="card" style={style}>
      <Picture node={node} />
      <h3>{node.fields.title}</h3>
      <p>The border, wash and shadow of this card all come from one colour of its picture.</p>
    </article>
  )
}

import type { ReactElement } from "react"
import { getTintedStyle } from "./tinted-style"
import { Picture } from "./picture"

interface Props {
  node: Queries.PictureFragment
  color: string
}

export function BuilderCard({ node, color }: Props): ReactElement {
  return (
    <article className="card" style={getTintedStyle(color)}>
      <Picture node={node} />
      <h3>{node.fields.title}</h3>
      <p>The border, wash and shadow of this card all come from one colour of its picture.</p>
    </article>
  )
}

import type { ReactElement } from "react"
import { getCardStyle } from "./card-style"
import { Picture } from "./picture"

interface Props {
  node: Queries.PictureFragment
  color: string
}

export function BuilderCard({ node, color }: Props): ReactElement {
  return (
    <article className="card" style={getCardStyle(color)}>
      <Picture node={node} />
      <h3>{node.fields.title}</h3>
      <p>The border, wash and shadow of this card all come from one colour of its picture.</p>
    </article>
  )
}

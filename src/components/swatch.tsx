import type { ReactElement } from "react"

export function Swatch({ color }: { color: string }): ReactElement {
  return (
    <span className="swatch">
      <i style={{ background: color }} />
      <code>{color}</code>
    </span>
  )
}

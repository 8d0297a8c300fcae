import type { ReactElement } from "react"

function Chip({ color, className = "" }: { color: string; className?: string }): ReactElement {
  return (
    <span className={`swatch ${className}`}>
      <i style={{ background: color }} />
      <code>{color}</code>
    </span>
  )
}

/** A colour, and another that takes its place in dark mode. */
export function Swatch({ color, dark }: { color: string; dark?: string }): ReactElement {
  if (!dark) return <Chip color={color} />
  return (
    <>
      <Chip color={color} className="in-light" />
      <Chip color={dark} className="in-dark" />
    </>
  )
}

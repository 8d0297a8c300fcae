import type { MouseEvent, ReactElement, ReactNode } from "react"

interface Props {
  /** The id of an element that can take the focus. */
  to: string
  className?: string
  children: ReactNode
}

/** A link that skips part of a page. It leaves the address alone, since Gatsby would return to a hash on Back, and not to where the visitor was. */
export function JumpLink({ to, className, children }: Props): ReactElement {
  function jump(event: MouseEvent): void {
    event.preventDefault()
    const target = document.getElementById(to)
    target?.scrollIntoView()
    target?.focus({ preventScroll: true })
  }
  return (
    <a className={className} href={`#${to}`} onClick={jump}>
      {children}
    </a>
  )
}

import { useEffect, useRef, type ReactElement, type ReactNode } from "react"

interface Props {
  role: "alert" | "status"
  text?: string
  /** A way out, which follows the text. */
  children?: ReactNode
}

/** A message that comes into view when it appears. Its element is always there, so that screen readers announce it. */
export function Message({ role, text, children }: Props): ReactElement {
  const ref = useRef<HTMLParagraphElement>(null)
  useEffect(() => {
    if (!text || !ref.current) return
    const { top, bottom } = ref.current.getBoundingClientRect()
    if (top < 0 || bottom > innerHeight) ref.current.scrollIntoView({ block: "nearest" })
  }, [text])
  return (
    <p className="message" role={role} ref={ref}>
      {text}
      {text && children}
    </p>
  )
}

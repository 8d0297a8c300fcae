import { useRef, useState, type ReactElement } from "react"

/** The clipboard holds one text, so only the last button says that it has copied. */
let resetLastButton: (() => void) | undefined

/** A block of code with a button that copies it. */
export function Code({ label, children }: { label: string; children: string }): ReactElement {
  const block = useRef<HTMLPreElement>(null)
  const [copied, setCopied] = useState<string>()

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(children)
      resetLastButton?.()
      resetLastButton = () => setCopied(undefined)
      setCopied(children)
    } catch {
      // There is no clipboard outside HTTPS, so the text is selected to be copied by hand.
      if (block.current) getSelection()?.selectAllChildren(block.current)
    }
  }

  return (
    <figure className="code">
      <figcaption>
        {label}
        <button className="needs-script" onClick={copy} aria-live="polite">
          {copied === children ? "Copied" : "Copy"}
          <span className="unseen"> {label}</span>
        </button>
      </figcaption>
      <pre ref={block} tabIndex={0}>
        <code>{children}</code>
      </pre>
    </figure>
  )
}

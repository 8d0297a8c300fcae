import { Fragment, useRef, useState, type ReactElement } from "react"

/** The clipboard holds one text, so only the last button says that it has copied. */
let resetLastButton: (() => void) | undefined

/** A line that is too long wraps under its own indentation. */
function Line({ text }: { text: string }): ReactElement {
  const indent = text.length - text.trimStart().length + 2
  return <span style={{ paddingLeft: `${indent}ch`, textIndent: `-${indent}ch` }}>{text}</span>
}

/** A block of code with a button that copies it. */
export function Code({ label, children }: { label: string; children: string }): ReactElement {
  const block = useRef<HTMLPreElement>(null)
  const [outcome, setOutcome] = useState<{ code: string; message: string }>()

  function report(message: string): void {
    resetLastButton?.()
    resetLastButton = () => setOutcome(undefined)
    setOutcome({ code: children, message })
  }

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(children)
      report("Copied")
    } catch {
      // There is no clipboard outside HTTPS, and a visitor may refuse it.
      if (block.current) getSelection()?.selectAllChildren(block.current)
      report("Selected. Copy it by hand.")
    }
  }

  return (
    <figure className="code">
      <figcaption>
        {label}
        <button className="needs-script" onClick={copy} aria-live="polite">
          {outcome?.code === children ? outcome.message : "Copy"}
          <span className="unseen"> {label}</span>
        </button>
      </figcaption>
      <pre ref={block} tabIndex={0}>
        <code>
          {children.split("\n").map((text, index) => (
            <Fragment key={index}>
              {index > 0 && "\n"}
              <Line text={text} />
            </Fragment>
          ))}
        </code>
      </pre>
    </figure>
  )
}

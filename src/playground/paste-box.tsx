import { buildLayers } from "gatsby-plugin-smooth-shadow"
import { useEffect, useState, type ReactElement } from "react"
import { Message } from "./message"

function findProblem(css: string): string | undefined {
  try {
    const layers = css.trim() ? buildLayers({ css }) : []
    if (layers.length && layers.every(({ inset }) => inset))
      return "Every layer is inset, so the picture would cover the whole shadow."
  } catch (error) {
    return (error as Error).message
  }
}

/** Passes on only what is valid or empty, so that the last shadow stays while the visitor types. Its text outlasts a preset. */
export function PasteBox({
  css,
  onChange,
}: {
  css: string
  onChange(css: string): void
}): ReactElement {
  const [text, setText] = useState(css)
  useEffect(() => {
    if (css) setText(css)
  }, [css])
  const problem = findProblem(text)

  function change(next: string): void {
    setText(next)
    if (!findProblem(next)) onChange(next.trim() && next)
  }

  return (
    <>
      <label className="paste">
        Or paste a box-shadow
        <textarea
          rows={2}
          spellCheck={false}
          placeholder="0 20px 25px -5px rgb(0 0 0 / 0.4)"
          value={text}
          onChange={(event) => change(event.target.value)}
        />
      </label>
      <div className="under-paste">
        <Message role="status" text={problem} />
        {text.trim() && !css && !problem && (
          <button onClick={() => onChange(text)}>Use the pasted shadow again</button>
        )}
      </div>
    </>
  )
}

import { buildLayers } from "gatsby-plugin-smooth-shadow"
import { useEffect, useState, type ReactElement } from "react"

function findProblem(css: string): string | undefined {
  try {
    if (css.trim()) buildLayers({ css })
  } catch (error) {
    return (error as Error).message
  }
}

/** Passes on only what is valid or empty, so that the last shadow stays while the visitor types. */
export function PasteBox({
  css,
  onChange,
}: {
  css: string
  onChange(css: string): void
}): ReactElement {
  const [text, setText] = useState(css)
  useEffect(() => setText(css), [css])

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
      <p role="status">{findProblem(text)}</p>
    </>
  )
}

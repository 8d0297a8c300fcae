import { smoothShadow } from "gatsby-plugin-smooth-shadow"
import { useRef, type ChangeEvent, type ReactElement } from "react"
import { Message } from "./message"

interface Props {
  text: string
  /** The pasted CSS that is in use, if any. */
  css: string
  onChange(text: string, css: string): void
}

function findProblem(css: string): string | undefined {
  if (!css.trim()) return undefined
  try {
    const { layers, reach } = smoothShadow("black", { css })
    if (Object.values(reach).some(Boolean)) return undefined
    if (!layers.length) return "This shadow has no layers, so it shows nothing."
    if (layers.every(({ opacity }) => !opacity))
      return "Every layer is fully transparent, so the shadow shows nothing."
    return layers.every(({ inset, opacity }) => inset || !opacity)
      ? "Every layer is inset, so the picture would cover the whole shadow."
      : "No layer reaches past the picture, so the picture would cover the whole shadow."
  } catch (error) {
    return (error as Error).message
  }
}

/** A valid text is used at once. A wrong one brings back the shadow from before the visitor began to type. */
export function PasteBox({ text, css, onChange }: Props): ReactElement {
  const beforeTyping = useRef(css)
  const problem = findProblem(text)

  function change({ target: { value }, nativeEvent }: ChangeEvent<HTMLTextAreaElement>): void {
    const next = findProblem(value) ? beforeTyping.current : value.trim() && value
    const isPasted = ((nativeEvent as InputEvent).data ?? "").length > 1
    if (isPasted) beforeTyping.current = next
    onChange(value, next)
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
          onFocus={() => (beforeTyping.current = css)}
          onChange={change}
        />
      </label>
      <div className="under-paste">
        <Message role="status" text={problem} />
        {text.trim() && !css && !problem && (
          <button onClick={() => onChange(text, text)}>Use the pasted shadow again</button>
        )}
      </div>
    </>
  )
}

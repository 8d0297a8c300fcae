import type { ReactElement } from "react"
import { DARK_PAGE } from "../demo-options"
import { Choice } from "./choice"
import type { ControlProps } from "./shape-controls"

const PAGES: Record<string, string> = {
  "": "this site’s",
  "#f4efe6": "paper",
  "#3c793e": "green",
  [DARK_PAGE]: "night",
}

export function ColorControls({ options, onChange }: ControlProps): ReactElement {
  const page = options.background ?? ""
  return (
    <>
      <Choice
        legend="Colour source"
        values={["dominant", "overall", "vibrant", "ambient"] as const}
        value={options.source ?? "dominant"}
        onChange={(source) => onChange({ source })}
      />
      <Choice
        legend="Page colour"
        values={Object.keys(PAGES)}
        value={page}
        renderLabel={(color) => PAGES[color]}
        onChange={(background) => onChange({ background })}
      >
        <input
          type="color"
          aria-label="Another page colour"
          value={/^#[\da-f]{6}$/i.test(page) ? page : "#ffffff"}
          onChange={(event) => onChange({ background: event.target.value })}
        />
      </Choice>
      <label className="check dark-mode">
        <input
          type="checkbox"
          checked={Boolean(options.darkBackground)}
          onChange={({ target }) => onChange({ darkBackground: target.checked ? DARK_PAGE : "" })}
        />
        Change the shadow in dark mode
      </label>
    </>
  )
}

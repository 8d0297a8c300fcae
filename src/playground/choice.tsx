import type { ReactElement, ReactNode } from "react"

interface Props<T extends string> {
  legend: string
  values: readonly T[]
  value?: string
  onChange(value: T): void
  renderLabel?(value: T): ReactNode
  children?: ReactNode
}

/** Radio buttons that look like chips. A click on the selected one chooses it again. */
export function Choice<T extends string>(props: Props<T>): ReactElement {
  const { legend, values, value, onChange, renderLabel = String, children } = props
  return (
    <fieldset className="choice">
      <legend>{legend}</legend>
      {values.map((each) => (
        <label key={each}>
          <input
            type="radio"
            name={legend}
            checked={each === value}
            readOnly
            onClick={() => onChange(each)}
          />
          {renderLabel(each)}
        </label>
      ))}
      {children}
    </fieldset>
  )
}

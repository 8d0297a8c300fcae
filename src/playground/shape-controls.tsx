import { presets, type ShadowOptions } from "gatsby-plugin-smooth-shadow"
import type { ReactElement } from "react"
import { Slider } from "../components/slider"
import { Choice } from "./choice"
import { EasingEditor } from "./easing-editor"
import { getBaseCurve } from "./settings"

export interface ControlProps {
  options: ShadowOptions
  onChange(change: ShadowOptions): void
}

const CURVE_SLIDERS = [
  { key: "layers", label: "Layers", min: 0, max: 12 },
  { key: "x", label: "Right", min: -150, max: 150 },
  { key: "y", label: "Down", min: -150, max: 150 },
  { key: "blur", label: "Blur", min: 0, max: 200 },
  { key: "spread", label: "Spread", min: -30, max: 30 },
  { key: "opacity", label: "Opacity", min: 0, max: 1, step: 0.01 },
] as const

const EASINGS = [
  { key: "offsetEasing", name: "Offset" },
  { key: "blurEasing", name: "Blur" },
  { key: "opacityEasing", name: "Opacity" },
] as const

const SWITCHES = [
  { key: "outline", label: "Outline an edge that blends into the page" },
  { key: "responsive", label: "Responsive: shrink on a small picture or screen" },
] as const

type Curve = typeof presets.smooth

function CurveControls({
  curve,
  onChange,
}: { curve: Curve } & Pick<ControlProps, "onChange">): ReactElement {
  return (
    <>
      {CURVE_SLIDERS.map(({ key, ...slider }) => (
        <Slider
          key={key}
          {...slider}
          value={curve[key]}
          onChange={(value) => onChange({ [key]: value })}
        />
      ))}
      <details>
        <summary>Curves</summary>
        {EASINGS.map(({ key, name }) => (
          <EasingEditor
            key={key}
            name={name}
            easing={curve[key]}
            layers={curve.layers}
            onChange={(easing) => onChange({ [key]: easing })}
          />
        ))}
        <label className="check">
          <input
            type="checkbox"
            checked={curve.reverseOpacity}
            onChange={(event) => onChange({ reverseOpacity: event.target.checked })}
          />
          Innermost layer darkest
        </label>
      </details>
    </>
  )
}

/** While the options are wrong, there is no curve to draw controls for. */
export function ShapeControls({
  options,
  onChange,
  valid,
}: ControlProps & { valid: boolean }): ReactElement {
  const base = valid ? getBaseCurve(options) : undefined
  return (
    <>
      <Choice
        legend="Preset"
        values={Object.keys(presets)}
        value={options.css ? undefined : (options.preset ?? "smooth")}
        onChange={(preset) => onChange({ preset })}
      />
      <Slider
        label="Scale"
        min={0}
        max={3}
        step={0.05}
        value={options.scale ?? 1}
        onChange={(scale) => onChange({ scale })}
      />
      <Slider
        label="Strength"
        min={0}
        max={3}
        step={0.05}
        value={options.strength ?? 1}
        onChange={(strength) => onChange({ strength })}
      />
      <Slider
        label="Angle"
        min={-180}
        max={180}
        step={5}
        value={options.angle ?? 0}
        onChange={(angle) => onChange({ angle })}
      />
      {base && (
        <fieldset className="curve" aria-label="Curve" disabled={Boolean(options.css)}>
          <CurveControls curve={{ ...base, ...options } as Curve} onChange={onChange} />
        </fieldset>
      )}
      {SWITCHES.map(({ key, label }) => (
        <label key={key} className="check">
          <input
            type="checkbox"
            checked={options[key] ?? false}
            onChange={(event) => onChange({ [key]: event.target.checked })}
          />
          {label}
        </label>
      ))}
    </>
  )
}

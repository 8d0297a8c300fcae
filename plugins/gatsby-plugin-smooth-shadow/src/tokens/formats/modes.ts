import { isRecord } from "../../input/rules"
import { schemeOf, type Theme } from "../themes"
import type { Json } from "./document"

// The ways in which one token holds a value for each theme.

export function extensionOf(node: Json, name: string): Json {
  const extension = isRecord(node.$extensions) && node.$extensions[name]
  return isRecord(extension) ? extension : {}
}

/** Primer gives a theme either a bare value, or a `$value` and an `alpha` that may each be absent. */
function primerOverride(node: Json, theme: Theme): Json {
  const overrides = extensionOf(node, "org.primer.overrides")
  const name = theme.name === undefined ? undefined : theme.over(Object.keys(overrides))
  if (name === undefined) return {}
  const override = overrides[name]
  const isFields =
    isRecord(override) && ("$value" in override || Object.keys(override).join() === "alpha")
  return isFields ? override : { $value: override }
}

function terrazzoMode(node: Json, theme: Theme): Json {
  const modes = extensionOf(node, "mode")
  const name = theme.over(Object.keys(modes))
  return name === undefined ? {} : { $value: modes[name] }
}

/** Spectrum has `sets` of whole tokens, which may hold sets again. */
export function hasSets({ sets }: Json): boolean {
  const members = isRecord(sets) ? Object.values(sets) : []
  return members.length > 0 && members.every((each) => isRecord(each) && "uuid" in each)
}

function spectrumSet(node: Json, theme: Theme): Json {
  if (!hasSets(node)) return node
  const sets = node.sets as Record<string, Json>
  const names = Object.keys(sets)
  return spectrumSet(sets[theme.over(names) ?? names[0]], theme)
}

/** A value with each part that is given by theme, as `{ light, dark }`, `{ default, dark }` or `sets`, settled. */
export function valueUnder(value: unknown, theme: Theme): unknown {
  if (Array.isArray(value)) return value.map((each) => valueUnder(each, theme))
  if (!isRecord(value)) return value
  if (hasSets(value)) return valueUnder(spectrumSet(value, theme).value, theme)
  const names = Object.keys(value)
  // Beside `main`, light and dark are shades of one colour.
  const hasSchemes =
    new Set(names.flatMap((name) => schemeOf(name) ?? [])).size > 1 && !("main" in value)
  if (!("default" in value) && !hasSchemes)
    return Object.fromEntries(names.map((name) => [name, valueUnder(value[name], theme)]))
  const name = theme.over(names) ?? ("default" in value ? "default" : theme.oneOf(names))
  return valueUnder(value[name], theme)
}

/** A value by theme that is still unsettled, such as `{ dark }` with no `light`. */
export function lacksScheme(value: unknown): boolean {
  const names = isRecord(value) ? Object.keys(value) : []
  return names.length > 0 && names.every(schemeOf)
}

/** A token's fields as they are under a theme. */
export function underTheme(node: Json, theme: Theme): Json {
  return {
    ...spectrumSet(node, theme),
    ...terrazzoMode(node, theme),
    ...primerOverride(node, theme),
  }
}

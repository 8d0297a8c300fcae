import { createValueError, quote, prefixErrors } from "../../input/errors"
import { checkNesting } from "../../input/limits"
import { findNearestName } from "../../input/nearest-name"
import { buildCurveLayers, type Curve } from "./curve"
import type { Layer } from "../layer"
import { CURVE_KEYS } from "../option-rules"
import type { Shape } from "../options"
import { parseShadow } from "../parse/parse-shadow"
import { presets } from "./presets"

export interface SitePreset extends Shape {
  /** The shape on a dark page. It adjusts the light shape, unless it names its own. */
  dark?: Shape
}

export interface Themed<T> {
  light: T
  dark?: T
}

/** The presets that a site adds. Where names clash, its presets beat its tokens, which beat the built-in presets. */
export interface PresetCatalog {
  presets: Record<string, SitePreset>
  tokens: Record<string, Themed<Layer[]>>
  /** Tokens that could not be read, each with the reason. */
  unusable?: Record<string, string>
}

/** The built-in presets that are painted in a way of their own. */
type SpecialPreset = "glow" | "soft"

/** A shape whose preset has been looked up. */
interface Geometry {
  base: Curve | Layer[]
  scale: number
  strength: number
  angle: number
  builtIn?: SpecialPreset
}

const EMPTY: PresetCatalog = { presets: {}, tokens: {} }

function createGeometry(base: Geometry["base"]): Geometry {
  return { base, scale: 1, strength: 1, angle: 0 }
}

function parseGeometry(css: string): Geometry {
  return {
    ...createGeometry(parseShadow(css)),
    builtIn: css === presets.glow.css ? "glow" : undefined,
  }
}

function listCurveKeys(shape: Shape): (keyof Curve)[] {
  return CURVE_KEYS.filter((key) => shape[key] !== undefined)
}

function hasPresetOrCss(shape: Shape): boolean {
  return shape.preset !== undefined || shape.css !== undefined
}

function adjust({ base, scale, strength, angle, builtIn }: Geometry, shape: Shape): Geometry {
  const changes = Object.fromEntries(listCurveKeys(shape).map((key) => [key, shape[key]]))
  return {
    base: Array.isArray(base) ? base : { ...base, ...changes },
    scale: scale * (shape.scale ?? 1),
    strength: strength * (shape.strength ?? 1),
    angle: angle + (shape.angle ?? 0),
    builtIn,
  }
}

function lookUpSitePreset(name: string, catalog: PresetCatalog, trail: string[]): Themed<Geometry> {
  const { dark, ...light } = catalog.presets[name]
  const resolve = (shape: Shape, place: string): Themed<Geometry> =>
    prefixErrors(place, () => resolveGeometry(shape, catalog, [...trail, name]))

  const geometry = resolve(light, `presets.${name}`)
  if (!dark) return geometry
  const startsAnew =
    hasPresetOrCss(dark) || (Array.isArray(geometry.light.base) && listCurveKeys(dark).length)
  const darkGeometry = resolve(startsAnew ? dark : { ...light, ...dark }, `presets.${name}.dark`)
  return { light: geometry.light, dark: darkGeometry.dark ?? darkGeometry.light }
}

/** `trail` lists the site presets being resolved, so that one can extend the built-in preset of its own name. */
function lookUp(name: string, catalog: PresetCatalog, trail: string[]): Themed<Geometry> {
  checkNesting(trail.length)
  if (Object.hasOwn(catalog.presets, name) && !trail.includes(name)) {
    return lookUpSitePreset(name, catalog, trail)
  }
  if (Object.hasOwn(catalog.tokens, name)) {
    const { light, dark } = catalog.tokens[name]
    return { light: createGeometry(light), dark: dark && createGeometry(dark) }
  }
  if (catalog.unusable && Object.hasOwn(catalog.unusable, name)) {
    throw new Error(`preset ${quote(name)} cannot be used: ${catalog.unusable[name]}`)
  }
  if (Object.hasOwn(presets, name)) {
    const preset = presets[name as keyof typeof presets]
    if ("css" in preset) return { light: parseGeometry(preset.css) }
    return { light: { ...createGeometry(preset), builtIn: name === "soft" ? name : undefined } }
  }
  if (trail.includes(name)) throw new Error(`preset ${quote(name)} is built on itself.`)
  const names = listPresetNames(catalog)
  const nearest = findNearestName(name, names)
  const { message } = createValueError("preset", name, `one of ${names.join(", ")}`)
  throw new Error(nearest ? `${message} Did you mean ${quote(nearest)}?` : message)
}

function resolveGeometry(shape: Shape, catalog: PresetCatalog, trail: string[]): Themed<Geometry> {
  const { preset, css } = shape
  if (preset !== undefined && css !== undefined) {
    throw new Error(`preset (${quote(preset)}) and css each name a shape; give one of them.`)
  }
  const { light, dark }: Themed<Geometry> =
    css === undefined ? lookUp(preset ?? "smooth", catalog, trail) : { light: parseGeometry(css) }

  const [curveKey] = listCurveKeys(shape)
  if (curveKey && Array.isArray(light.base)) {
    const owner = css === undefined ? `preset ${quote(preset ?? "smooth")}` : "css"
    const remedy = curveKey === "opacity" ? "strength to multiply its opacities" : "scale and angle"
    throw new Error(
      `${curveKey} (${quote(shape[curveKey])}) adjusts a curve, but ${owner} is a fixed list of ` +
        `layers. Use ${remedy}, or a curve preset.`,
    )
  }
  return { light: adjust(light, shape), dark: dark && adjust(dark, shape) }
}

function geometryToLayers({ base, scale, strength, angle }: Geometry): Layer[] {
  const radians = (angle * Math.PI) / 180
  // Right angles give exact zeros, not 6e-17.
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)].map((n) =>
    angle % 90 ? n : Math.round(n),
  )
  return (Array.isArray(base) ? base : buildCurveLayers(base)).map((layer) => ({
    ...layer,
    x: (layer.x * cos - layer.y * sin) * scale + 0,
    y: (layer.x * sin + layer.y * cos) * scale + 0,
    blur: layer.blur * scale,
    spread: layer.spread * scale + 0,
    opacity: Math.min(1, layer.opacity * strength),
  }))
}

export function listPresetNames(catalog: PresetCatalog): string[] {
  const builtIn = Object.keys(presets).filter((name) => !catalog.unusable?.[name])
  return Array.from(
    new Set([...builtIn, ...Object.keys({ ...catalog.tokens, ...catalog.presets })]),
  )
}

export interface ResolvedShape extends Themed<Layer[]> {
  /** Set if the shape is based on `glow`, which AMBIENT paints differently, or on `soft`, which needs only one filter. */
  builtIn: Themed<SpecialPreset | undefined>
}

/** A shape's layers, unrounded and not yet tinted. */
export function resolveShape(shape: Shape, catalog = EMPTY): ResolvedShape {
  const { light, dark } = resolveGeometry(shape, catalog, [])
  const builtIn = { light: light.builtIn, dark: (dark ?? light).builtIn }
  return { light: geometryToLayers(light), dark: dark && geometryToLayers(dark), builtIn }
}

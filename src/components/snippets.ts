import type { ShadowOptions } from "gatsby-plugin-smooth-shadow"

const ENUMS = ["source", "tone", "kind"]

function formatValue(value: unknown): string {
  return Array.isArray(value) ? `[${value.join(", ")}]` : JSON.stringify(value)
}

export function writeQuery(file: string, cutout: boolean, options: ShadowOptions): string {
  const list = Object.entries(options).map(
    ([name, value]) =>
      `${name}: ${ENUMS.includes(name) ? String(value).toUpperCase() : formatValue(value)}`,
  )
  const lines = list.map((line) => `        ${line}\n`).join("")
  const args = list.length > 1 ? `(\n${lines}      )` : list.length ? `(${list[0]})` : ""
  const size = options.width ? `width: ${options.width}, ` : ""
  return `query {
  file(relativePath: { eq: ${formatValue(file)} }) {
    childImageSharp {
      gatsbyImageData(${size}placeholder: ${cutout ? "NONE" : "DOMINANT_COLOR"})
      smoothShadow${args} {
        style { boxShadow filter }
      }
    }
  }
}`
}

/** As the lines of an object. The size belongs to one picture, and is left out. */
function formatProperties(options: ShadowOptions, indent: number): string {
  return Object.entries(options)
    .filter(([name]) => name !== "width")
    .map(([name, value]) => `${" ".repeat(indent)}${name}: ${formatValue(value)},\n`)
    .join("")
}

function writePluginEntry(key: "auto" | "defaults", options: ShadowOptions): string {
  return `{
  resolve: "gatsby-plugin-smooth-shadow",
  options: {
    ${key}: {
${formatProperties(options, 6)}    },
  },
}`
}

/** Posts and `auto` have default looks of their own, so the field's defaults are written out for them. */
function addFieldDefaults(options: ShadowOptions): ShadowOptions {
  const shape = (options.preset ?? options.css) ? {} : { preset: "smooth" }
  return { ...shape, outline: false, ...options }
}

export function writePluginOptions(options: ShadowOptions): string {
  return writePluginEntry("defaults", options)
}

export function writeAutoOptions(options: ShadowOptions): string {
  return writePluginEntry("auto", { source: "dominant", ...addFieldDefaults(options) })
}

export function writeRemarkEntry(options: ShadowOptions): string {
  return `{
  resolve: "gatsby-plugin-smooth-shadow/remark",
  options: {
${formatProperties(addFieldDefaults(options), 4)}  },
}`
}

export function writeStaticImage(file: string, cutout: boolean, options: ShadowOptions): string {
  const lines = formatProperties(options, 4)
  const props = [
    `src={${formatValue(`../images/${file}`)}}`,
    'alt="…"',
    options.width && `width={${options.width}}`,
    cutout && 'placeholder="none"',
    lines ? `smoothShadow={{\n${lines}  }}` : "smoothShadow",
  ]
  return `<StaticImage\n  ${props.filter(Boolean).join("\n  ")}\n/>`
}

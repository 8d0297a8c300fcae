import type { ShadowOptions } from "gatsby-plugin-smooth-shadow"

const ENUMS = ["source", "tone", "kind"]

function literal(value: unknown): string {
  return Array.isArray(value) ? `[${value.join(", ")}]` : JSON.stringify(value)
}

export function queryFor(file: string, cutout: boolean, options: ShadowOptions): string {
  const list = Object.entries(options).map(
    ([name, value]) =>
      `${name}: ${ENUMS.includes(name) ? String(value).toUpperCase() : literal(value)}`,
  )
  const lines = list.map((line) => `        ${line}\n`).join("")
  const args = list.length > 1 ? `(\n${lines}      )` : list.length ? `(${list[0]})` : ""
  return `query {
  file(relativePath: { eq: ${literal(file)} }) {
    childImageSharp {
      gatsbyImageData(placeholder: ${cutout ? "NONE" : "DOMINANT_COLOR"})
      smoothShadow${args} {
        style { boxShadow filter }
      }
    }
  }
}`
}

export function pluginOptionsFor(options: ShadowOptions): string {
  const lines = Object.entries(options).map(
    ([name, value]) => `      ${name}: ${literal(value)},\n`,
  )
  return `{
  resolve: "gatsby-plugin-smooth-shadow",
  options: {
    defaults: {
${lines.join("")}    },
  },
}`
}

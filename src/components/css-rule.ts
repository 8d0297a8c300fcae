import { getShadowStyle, type ShadowStyle } from "gatsby-plugin-smooth-shadow/style"
import { SCHEME_RULE } from "./snippets"

/** A stylesheet rule for a shadow's `style`, with a layer a line. Without `!important`, `auto` would replace it. */
export function formatCssRule(style: ShadowStyle): string {
  const { boxShadow, filter } = getShadowStyle({ smoothShadow: { style } }) ?? { boxShadow: "none" }
  const declarations = [
    boxShadow && `box-shadow:\n    ${boxShadow.replace(/, (?=inset|-?\d|calc\()/g, ",\n    ")}`,
    filter && `filter:\n    ${filter.replace(/ (?=drop-shadow)/g, "\n    ")}`,
  ]
  const lines = declarations.filter(Boolean).map((each) => `  ${each} !important;\n`)
  const scheme = `${boxShadow}${filter}`.includes("light-dark(") ? `${SCHEME_RULE}\n` : ""
  return `${scheme}.picture {\n${lines.join("")}}`
}

/** A stylesheet rule for a shadow's `style`, with a layer a line. Without `!important`, `auto` would replace it. */
export function formatCssRule({
  boxShadow,
  filter,
}: {
  boxShadow: string
  filter: string
}): string {
  const [property, value] = !filter.includes("drop-shadow")
    ? ["box-shadow", boxShadow.replace(/, (?=inset|-?\d|calc\()/g, ",\n    ")]
    : ["filter", filter.replace(/ (?=drop-shadow)/g, "\n    ")]
  return `.picture {\n  ${property}:\n    ${value} !important;\n}`
}

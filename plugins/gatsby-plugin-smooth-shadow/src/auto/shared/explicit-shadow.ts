/** Whether an inline style holds a shadow that the site has chosen. `--shadow` is in the field's `variables`. */
export function isExplicitShadow(boxShadow: unknown, filter: unknown, variable: unknown): boolean {
  return Boolean(boxShadow || variable) || /drop-shadow/.test(`${filter}`)
}

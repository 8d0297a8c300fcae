import { parseDeclaration, splitStatements } from "../../../input/css-statements"
import { isRecord } from "../../../input/rules"

// Before version 8, rehype-react turns the name `--a-b` in a style into `-AB`, which React cannot set.
// Every version passes a style on as it is if it is an object already.

function toReactName(property: string): string {
  if (property.startsWith("--")) return property
  const name = property.toLowerCase().replace(/^-ms-/, "ms-")
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())
}

function parseStyle(css: string): Record<string, string> {
  const declarations = splitStatements(css).flatMap((each) => parseDeclaration(each) ?? [])
  return Object.fromEntries(
    declarations.map(({ property, value }) => [toReactName(property), value]),
  )
}

/** For `JSON.parse` of an HTML syntax tree. It makes an object of each style that has our custom properties. */
export function reviveStyle(key: string, value: unknown): unknown {
  const style = key === "properties" && isRecord(value) && value.style
  const isOurs = typeof style === "string" && /--(smooth-shadow|ss-)/.test(style)
  return isOurs ? { ...(value as object), style: parseStyle(style) } : value
}

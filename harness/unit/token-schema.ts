// The rules of the Design Tokens 2025.10 JSON schema that bear on a file of sRGB shadows without
// references. The schema is not on the registry, so they are restated here, from
// https://www.designtokens.org/schemas/2025.10/format.json.

function object(properties: Record<string, object>, optional: string[] = []): object {
  const required = Object.keys(properties).filter((name) => !optional.includes(name))
  return { type: "object", properties, required, additionalProperties: false }
}

const fraction = { type: "number", minimum: 0, maximum: 1 }
const dimension = object({ value: { type: "number" }, unit: { enum: ["px", "rem"] } })

const color = object(
  {
    colorSpace: { const: "srgb" },
    components: { type: "array", items: fraction, minItems: 3, maxItems: 3 },
    alpha: fraction,
    hex: { type: "string", pattern: "^#[0-9a-fA-F]{6}$" },
  },
  ["alpha", "hex"],
)

const layer = object(
  {
    color,
    offsetX: dimension,
    offsetY: dimension,
    blur: dimension,
    spread: dimension,
    inset: { type: "boolean" },
  },
  ["inset"],
)

const token = object(
  {
    $type: { const: "shadow" },
    $value: { type: "array", items: layer, minItems: 1 },
    $extensions: { type: "object" },
  },
  ["$extensions"],
)

export const TOKEN_SCHEMA = {
  type: "object",
  properties: { $root: token },
  patternProperties: { "^[^${}.][^{}.]*$": { oneOf: [token, { $ref: "#" }] } },
  additionalProperties: false,
}

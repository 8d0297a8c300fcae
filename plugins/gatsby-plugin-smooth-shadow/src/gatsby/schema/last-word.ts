import {
  assertInputType,
  assertOutputType,
  GraphQLObjectType,
  isObjectType,
  parseType,
  typeFromAST,
  type GraphQLSchema,
} from "gatsby/graphql"
import type { fieldArguments } from "./arguments"

// A site's `createResolvers` runs after every plugin's, and Gatsby does not let it replace a field
// with one of another type. Nor can a plugin see the fields that others add in that hook. So a field
// that must yield to the site's, or that depends on other fields, is added to the finished schema.

/** Gives a type the `smoothShadow` field, unless it has one. Tells whether it did. */
export function addUnlessDefined(
  schema: GraphQLSchema,
  typeName: string,
  field: { type: string; args: typeof fieldArguments },
): boolean {
  const type = schema.getType(typeName)
  if (!isObjectType(type) || type.getFields().smoothShadow) return false

  const named = (name: string): unknown => typeFromAST(schema, parseType(name))
  const args = Object.entries(field.args).map(([name, arg]) => [
    name,
    { ...arg, type: assertInputType(named(arg.type)) },
  ])
  const smoothShadow = {
    ...field,
    type: assertOutputType(named(field.type)),
    args: Object.fromEntries(args),
  }
  const holder = new GraphQLObjectType({ name: typeName, fields: { smoothShadow } })
  type.getFields().smoothShadow = holder.getFields().smoothShadow
  return true
}

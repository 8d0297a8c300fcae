import {
  assertInputType,
  assertOutputType,
  defaultFieldResolver,
  getNamedType,
  GraphQLObjectType,
  isInterfaceType,
  parseType,
  typeFromAST,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLInterfaceType,
  type GraphQLSchema,
} from "gatsby/graphql"

// These functions edit the finished schema, because `createResolvers` is too early for two things:
// - A site may define a `smoothShadow` of its own. Its hook runs after ours, and may not change a field's type.
// - Which types hold images shows by their fields, and other plugins add those in that same hook.

type TypeWithFields = GraphQLObjectType | GraphQLInterfaceType

/** A field as `createResolvers` takes it, with each type given by name. */
interface Field {
  type: string
  args: Record<string, { type: string; description?: string }>
}

/** Turns such a field into the object that a finished schema holds. */
function buildField(
  schema: GraphQLSchema,
  typeName: string,
  field: Field,
): GraphQLField<unknown, unknown> {
  const findType = (name: string): unknown => typeFromAST(schema, parseType(name))
  const args = Object.entries(field.args).map(([name, arg]) => [
    name,
    { ...arg, type: assertInputType(findType(arg.type)) },
  ])
  const smoothShadow = {
    ...field,
    type: assertOutputType(findType(field.type)),
    args: Object.fromEntries(args),
    // Gatsby removes the fields with this mark before it rebuilds the schema, since a remote schema's types are reused.
    extensions: { createdFrom: "createResolvers" },
  }
  // GraphQL builds a field only as part of a type, so this makes a type and takes the field out.
  return new GraphQLObjectType({ name: typeName, fields: { smoothShadow } }).getFields()
    .smoothShadow
}

/** Adds the `smoothShadow` field to a type that has none. Returns whether it did. */
export function addUnlessDefined(schema: GraphQLSchema, typeName: string, field: Field): boolean {
  const fields = (schema.getType(typeName) as TypeWithFields | undefined)?.getFields?.()
  if (!fields || fields.smoothShadow) return false
  fields.smoothShadow = buildField(schema, typeName, field)
  return true
}

/** Whether a type's `smoothShadow` is ours, and not a site's own field of that name. */
function hasOurField(type: TypeWithFields, field: Field): boolean {
  const existing = type.getFields().smoothShadow
  if (!existing || getNamedType(existing.type).name !== "SmoothShadow") return false
  return existing.args.map(({ name }) => name).join() === Object.keys(field.args).join()
}

/** Gives the field to each interface all of whose types have it. */
export function addToInterfaces(schema: GraphQLSchema, field: Field): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isInterfaceType)) {
    const { objects, interfaces } = schema.getImplementations(type)
    if (!objects.length || !objects.every((object) => hasOurField(object, field))) continue
    // An interface that implements this one must have its fields too.
    for (const { name } of [type, ...interfaces]) addUnlessDefined(schema, name, field)
  }
}

export type Resolver<Source, Context> = GraphQLFieldResolver<
  Source,
  Context,
  Record<string, unknown>
>

/** Puts a resolver around that of a field, if the type has the field. */
export function wrapResolver<Source, Context>(
  type: GraphQLObjectType,
  name: string,
  wrap: (inner: Resolver<Source, Context>) => Resolver<Source, Context>,
): void {
  const field = type.getFields()[name]
  if (field) field.resolve = wrap(field.resolve ?? defaultFieldResolver)
}

import {
  getArgumentValues,
  getDirectiveValues,
  getNamedType,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  isAbstractType,
  isObjectType,
  Kind,
  parse,
  type FieldNode,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type InlineFragmentNode,
  type OperationDefinitionNode,
  type SelectionNode,
} from "gatsby/graphql"

// GraphQL does not give a resolver the fields beside it, so these functions find them in the query.

export const IMAGE_DATA_FIELDS = ["gatsbyImageData", "gatsbyImage"]

/** A File, and an image of Sanity, have their image data one level down. */
const IMAGE_HOLDERS = ["childImageSharp", "asset"]

type Selections = readonly SelectionNode[]

export interface Sibling {
  typeName: string
  args: Record<string, unknown>
}

const { directives: ALWAYS_SKIP } = parse("query @skip(if: true) { id }")
  .definitions[0] as OperationDefinitionNode

/** Wraps selections so that GraphQL does not run them, and `findImageDataSiblings` still sees them. */
export function keepWithoutRunning(selections: Selections): InlineFragmentNode {
  const selectionSet = { kind: Kind.SELECTION_SET, selections } as const
  return { kind: Kind.INLINE_FRAGMENT, directives: ALWAYS_SKIP, selectionSet }
}

function isKeptWithoutRunning(selection: SelectionNode): boolean {
  const isBare = selection.kind === Kind.INLINE_FRAGMENT && !selection.typeCondition
  const [directive] = selection.directives ?? []
  return (
    isBare &&
    directive?.name.value === "skip" &&
    directive.arguments?.[0].value.kind === Kind.BOOLEAN
  )
}

function isIncluded({ variableValues }: GraphQLResolveInfo, selection: SelectionNode): boolean {
  return (
    !getDirectiveValues(GraphQLSkipDirective, selection, variableValues)?.if &&
    getDirectiveValues(GraphQLIncludeDirective, selection, variableValues)?.if !== false
  )
}

/** The fields that these selections ask of an object, with those of every fragment that applies to it. */
function collectFields(
  info: GraphQLResolveInfo,
  type: GraphQLObjectType,
  selections: Selections,
): FieldNode[] {
  const { schema, fragments } = info
  return selections
    .filter((selection) => isKeptWithoutRunning(selection) || isIncluded(info, selection))
    .flatMap((selection) => {
      if (selection.kind === Kind.FIELD) return [selection]
      const { typeCondition, selectionSet } =
        selection.kind === Kind.FRAGMENT_SPREAD ? fragments[selection.name.value] : selection
      const condition = typeCondition ? schema.getType(typeCondition.name.value) : type
      const applies = isAbstractType(condition)
        ? schema.isSubType(condition, type)
        : condition?.name === type.name
      return applies ? collectFields(info, type, selectionSet.selections) : []
    })
}

function listInner(fields: FieldNode[]): Selections {
  return fields.flatMap(({ selectionSet }) => selectionSet?.selections ?? [])
}

/** All that the query selects of the object at this path. */
function findSelections(
  info: GraphQLResolveInfo,
  path: GraphQLResolveInfo["path"] | undefined,
): Selections {
  if (!path) return info.operation.selectionSet.selections
  const outer = findSelections(info, path.prev)
  const type = info.schema.getType(path.typename ?? "")
  // An index into a list has no type.
  if (!isObjectType(type)) return outer
  const fields = collectFields(info, type, outer)
  return listInner(fields.filter(({ alias, name }) => (alias ?? name).value === path.key))
}

function listImageData(
  info: GraphQLResolveInfo,
  type: GraphQLObjectType,
  selections: Selections,
): Sibling[] {
  return collectFields(info, type, selections).flatMap((node) => {
    const field = type.getFields()[node.name.value]
    if (IMAGE_DATA_FIELDS.includes(node.name.value))
      return [{ typeName: type.name, args: getArgumentValues(field, node, info.variableValues) }]
    const holder = IMAGE_HOLDERS.includes(node.name.value) && getNamedType(field.type)
    return isObjectType(holder) ? listImageData(info, holder, listInner([node])) : []
  })
}

/** Each `gatsbyImageData` or `gatsbyImage` that the query asks for beside the field that is being resolved. */
export function findImageDataSiblings(info: GraphQLResolveInfo): Sibling[] {
  return listImageData(info, info.parentType, findSelections(info, info.path.prev))
}

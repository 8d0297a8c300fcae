import {
  getDirectiveValues,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  isAbstractType,
  Kind,
  parse,
  type FieldNode,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type InlineFragmentNode,
  type NamedTypeNode,
  type OperationDefinitionNode,
  type SelectionNode,
} from "gatsby/graphql"

/** This alias tells our skipped fragment from one that a user has written. */
const MARKER = "smoothShadowKeeps"

/** Wraps selections so that GraphQL does not run them, and `collectFields` still sees them. */
export function keepWithoutRunning(kept: readonly SelectionNode[]): InlineFragmentNode {
  const { directives, selectionSet } = parse(`query @skip(if: true) { ${MARKER}: __typename }`)
    .definitions[0] as OperationDefinitionNode
  const selections = [...selectionSet.selections, ...kept]
  return { kind: Kind.INLINE_FRAGMENT, directives, selectionSet: { ...selectionSet, selections } }
}

function isKeptWithoutRunning(selection: SelectionNode): boolean {
  const first = selection.kind === Kind.INLINE_FRAGMENT && selection.selectionSet.selections[0]
  return Boolean(first && first.kind === Kind.FIELD && first.alias?.value === MARKER)
}

function isIncluded({ variableValues }: GraphQLResolveInfo, selection: SelectionNode): boolean {
  return (
    !getDirectiveValues(GraphQLSkipDirective, selection, variableValues)?.if &&
    getDirectiveValues(GraphQLIncludeDirective, selection, variableValues)?.if !== false
  )
}

function meetsCondition(
  { schema }: GraphQLResolveInfo,
  type: GraphQLObjectType,
  typeCondition: NamedTypeNode | undefined,
): boolean {
  const condition = typeCondition ? schema.getType(typeCondition.name.value) : type
  return isAbstractType(condition)
    ? schema.isSubType(condition, type)
    : condition?.name === type.name
}

/** The fields that these selections ask of an object, with those of every fragment that applies to it. */
export function collectFields(
  info: GraphQLResolveInfo,
  type: GraphQLObjectType,
  selections: readonly SelectionNode[],
  visitedFragments = new Set<object>(),
): FieldNode[] {
  return selections.flatMap((selection) => {
    if (!isIncluded(info, selection) && !isKeptWithoutRunning(selection)) return []
    if (selection.kind === Kind.FIELD) return [selection]
    const fragment =
      selection.kind === Kind.FRAGMENT_SPREAD ? info.fragments[selection.name.value] : selection
    if (visitedFragments.has(fragment) || !meetsCondition(info, type, fragment.typeCondition))
      return []
    visitedFragments.add(fragment)
    return collectFields(info, type, fragment.selectionSet.selections, visitedFragments)
  })
}

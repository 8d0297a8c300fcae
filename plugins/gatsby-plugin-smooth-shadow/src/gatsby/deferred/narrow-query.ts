import {
  isAbstractType,
  Kind,
  parse,
  print,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type FieldNode,
  type GraphQLSchema,
  type SelectionNode,
  type SelectionSetNode,
} from "gatsby/graphql"
import { keepWithoutRunning } from "../schema/collect-fields"
import { IMAGE_DATA_FIELDS } from "../schema/siblings"

/** `name` is written `Type.field`. */
export type FieldFilter = (name: string, field: FieldNode) => boolean

const TYPE_NAME_ONLY: SelectionSetNode = {
  kind: Kind.SELECTION_SET,
  selections: [{ kind: Kind.FIELD, name: { kind: Kind.NAME, value: "__typename" } }],
}

const isImageData: FieldFilter = (_, { name }) => IMAGE_DATA_FIELDS.includes(name.value)

/** Lists each field of a query, with every `Type.field` that it may resolve to. */
export function listFields(
  schema: GraphQLSchema,
  document: DocumentNode,
): Map<FieldNode, string[]> {
  const fields = new Map<FieldNode, string[]>()
  const typeInfo = new TypeInfo(schema)
  const visitor = visitWithTypeInfo(typeInfo, {
    Field(field) {
      const parent = typeInfo.getParentType()
      const types = isAbstractType(parent) ? schema.getPossibleTypes(parent) : [parent]
      fields.set(
        field,
        types.map((type) => `${type?.name}.${field.name.value}`),
      )
    },
  })
  visit(document, visitor)
  return fields
}

/**
 * Returns the part of a query that leads to the wanted fields, if there is one, and the variables it uses.
 * Image data stays in it without being run, because `responsive` reads its arguments.
 */
export function narrowQuery(
  schema: GraphQLSchema,
  query: string,
  isWanted: FieldFilter,
): { query: string; variables: string[] } | undefined {
  const document = parse(query)
  const fields = listFields(schema, document)
  const fragments = document.definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION)

  function narrowSelection(selection: SelectionNode, isKept: FieldFilter): SelectionNode[] {
    if (selection.kind === Kind.FRAGMENT_SPREAD) {
      const { typeCondition, selectionSet } = fragments.filter(
        ({ name }) => name.value === selection.name.value,
      )[0]
      return narrowSelection(
        {
          kind: Kind.INLINE_FRAGMENT,
          directives: selection.directives,
          typeCondition,
          selectionSet,
        },
        isKept,
      )
    }
    if (
      selection.kind === Kind.FIELD &&
      fields.get(selection)?.some((name) => isKept(name, selection))
    ) {
      return [{ ...selection, selectionSet: selection.selectionSet && TYPE_NAME_ONLY }]
    }
    const selectionSet = selection.selectionSet && narrow(selection.selectionSet, isKept)
    return selectionSet ? [{ ...selection, selectionSet }] : []
  }

  function narrow(set: SelectionSetNode, isKept: FieldFilter): SelectionSetNode | undefined {
    const narrowed = set.selections.map((selection) => narrowSelection(selection, isKept))
    const selections = narrowed.flat()
    if (!selections.length) return undefined
    const dropped =
      isKept === isImageData ? [] : set.selections.filter((_, i) => !narrowed[i].length)
    const imageData = dropped.flatMap((selection) => narrowSelection(selection, isImageData))
    return {
      ...set,
      selections: imageData.length ? [...selections, keepWithoutRunning(imageData)] : selections,
    }
  }

  const operation = document.definitions.find((each) => each.kind === Kind.OPERATION_DEFINITION)
  const selectionSet = operation && narrow(operation.selectionSet, isWanted)
  if (!selectionSet) return undefined

  const used = new Set<string>()
  visit(selectionSet, { Variable: ({ name }) => void used.add(name.value) })
  const variableDefinitions = operation.variableDefinitions?.filter(({ variable }) =>
    used.has(variable.name.value),
  )
  return {
    query: print({ ...operation, variableDefinitions, selectionSet }),
    variables: Array.from(used),
  }
}

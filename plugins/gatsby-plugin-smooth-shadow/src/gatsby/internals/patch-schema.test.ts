import { buildSchema } from "gatsby/graphql"
import { addToInterfaces, addUnlessDefined } from "./patch-schema"

const FIELD = { type: "SmoothShadow", args: { blur: { type: "Float" } } }

const createSchema = () =>
  buildSchema(`
    type SmoothShadow { blur: Float }
    interface Picture { id: ID }
    interface Media { id: ID }
    type Photo implements Picture & Media { id: ID }
    type Video implements Media { id: ID smoothShadow: Int }
  `)
const getFieldType = (schema, type) => schema.getType(type).getFields().smoothShadow?.type.name

test("the field is added only to a type that exists and has none", () => {
  const schema = createSchema()
  const added = ["Photo", "Video", "Missing"].map((type) => addUnlessDefined(schema, type, FIELD))
  expect(added).toEqual([true, false, false])
  expect(["Photo", "Video"].map((type) => getFieldType(schema, type))).toEqual([
    "SmoothShadow",
    "Int",
  ])
})

test("an interface gets the field only if all its types have ours", () => {
  const schema = createSchema()
  addUnlessDefined(schema, "Photo", FIELD)
  addToInterfaces(schema, FIELD)
  expect(["Picture", "Media"].map((type) => getFieldType(schema, type))).toEqual([
    "SmoothShadow",
    undefined,
  ])
})

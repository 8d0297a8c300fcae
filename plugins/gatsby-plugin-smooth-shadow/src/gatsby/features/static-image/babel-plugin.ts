import { relative } from "node:path"
import type * as Babel from "@babel/core"
import { createValueError, getMessage } from "../../../input/errors"
import { isRecord, readOptions } from "../../../input/rules"
import { optionRules } from "../../../shadow/option-rules"
import { readImageOutcome } from "../../internals/static-image"
import { PLUGIN } from "../../settings/options"
import { IGNORED_PROP_WARNING } from "./ignored-prop"
import { getStaticProp, type Element } from "./props"
import { writeRequest } from "./request"
import { readOutline, readSharpProps } from "./display-props"
import { isKnown } from "./static-value"

const PROP = "smoothShadow"

type Attribute = Element["node"]["attributes"][number]
type Expression = Babel.types.Expression

/** The element's options, or `undefined` if it wants no shadow. */
function readShadowProp(element: Element): object | undefined {
  const value = getStaticProp(element, PROP)
  if (!isKnown(value)) {
    throw new Error(`${PROP} must be known at build time, like StaticImage's other props.`)
  }
  if (value === undefined || value === null || value === false) return undefined
  if (value === true) return {}
  if (!isRecord(value))
    throw createValueError(PROP, value, 'true, false or options, such as { preset: "medium" }')
  // Here, NaN and the like can still be named: JSON would turn them into null.
  readOptions(value, optionRules)
  return value
}

function warnInDevelopment(message: string): void {
  if (process.env.NODE_ENV === "development") console.warn(message)
}

/** Turns `<StaticImage smoothShadow />` into a `style` that is imported through our loader. */
export default function babelPlugin(
  { types: t }: typeof Babel,
  { settingsFile, isAutoOn }: { settingsFile: string; isAutoOn: boolean },
): Babel.PluginObj {
  const isNamed = (attribute: Attribute, name: string): boolean =>
    t.isJSXAttribute(attribute) && t.isJSXIdentifier(attribute.name, { name })
  const createProp = (name: string, value: Expression): Attribute =>
    t.jsxAttribute(t.jsxIdentifier(name), t.jsxExpressionContainer(value))
  const createMerge = (...objects: Expression[]): Expression =>
    t.callExpression(t.memberExpression(t.identifier("Object"), t.identifier("assign")), [
      t.objectExpression([]),
      ...objects,
    ])

  /** Makes a spread keep its value in a variable, so that reading it again calls nothing twice. */
  function rememberSpread({ scope }: Element, spread: Babel.types.JSXSpreadAttribute): Expression {
    const variable = scope.maybeGenerateMemoised(spread.argument)
    if (variable) spread.argument = t.assignmentExpression("=", variable, spread.argument)
    return t.cloneNode(variable ?? spread.argument)
  }

  /** The `style` that React would have given the element, from its attribute or from a spread. */
  function getOwnStyle(element: Element): Expression[] {
    const sources = element.node.attributes.flatMap((attribute): Expression[] => {
      if (t.isJSXSpreadAttribute(attribute)) return [rememberSpread(element, attribute)]
      const value = t.isJSXExpressionContainer(attribute.value) && attribute.value.expression
      if (!isNamed(attribute, "style") || !value || !t.isExpression(value)) return []
      return [t.objectExpression([t.objectProperty(t.identifier("style"), value)])]
    })
    return sources.length
      ? [t.memberExpression(createMerge(...sources), t.identifier("style"))]
      : []
  }

  function rewrite(element: Element, component: string): void {
    const isAuto = isAutoOn && getStaticProp(element, PROP) === undefined
    const options = isAuto ? {} : readShadowProp(element)
    const { attributes } = element.node
    const isInSpread = getStaticProp(element, PROP, "spreads") !== undefined
    let kept = attributes.filter((attribute) => !isNamed(attribute, PROP))
    const outcome = readImageOutcome((name) => attributes.some((each) => isNamed(each, name)))
    if (options && outcome === "unknown")
      console.warn(
        `${PLUGIN}: A StaticImage in ${component} gets no shadow, because this version of gatsby-plugin-image is not supported.`,
      )
    if (options && outcome === "ready") {
      const { outline, corners } = readOutline(element)
      const src = String(getStaticProp(element, "src"))
      const request = writeRequest({
        component,
        src,
        options,
        props: readSharpProps(element),
        outline,
        isAuto,
      })
      const shadow = t.callExpression(t.identifier("require"), [
        t.stringLiteral(settingsFile + request),
      ])
      kept = kept.filter((attribute) => !isNamed(attribute, "style"))
      const rounded = Object.keys(corners).length ? [t.valueToNode(corners)] : []
      kept.push(createProp("style", createMerge(shadow, ...rounded, ...getOwnStyle(element))))
    }
    // A spread cannot be edited, so its prop is undone by a later one.
    if (isInSpread) kept.push(createProp(PROP, t.identifier("undefined")))
    element.node.attributes = kept
  }

  return {
    visitor: {
      JSXOpeningElement: {
        // This runs on exit, after gatsby-plugin-image has read the props as they were written.
        exit(element, { filename = "" }) {
          const isComponent = (name: string): boolean =>
            element.get("name").referencesImport("gatsby-plugin-image", name)
          const component = relative(process.cwd(), filename)
          // Under `auto`, our own `GatsbyImage` gives this warning, for wrapped components too.
          if (!isAutoOn && isComponent("GatsbyImage") && getStaticProp(element, PROP))
            warnInDevelopment(`${IGNORED_PROP_WARNING} (In ${component}.)`)
          if (!isComponent("StaticImage")) return
          try {
            rewrite(element, component)
          } catch (error) {
            const framed = element.buildCodeFrameError(`${PLUGIN}: ${getMessage(error)}`)
            throw Object.assign(framed, { cause: error })
          }
        },
      },
    },
  }
}

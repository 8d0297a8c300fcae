import type { PluginOptionsSchemaArgs } from "gatsby"
import type { Scope } from "../../auto/shared/config"
import { createValueError, getMessage, prefixErrors } from "../../input/errors"
import { booleanRule, isRecord, readOptions, createRule, type Rule } from "../../input/rules"
import type { AutoOptions, SmoothShadowPluginOptions, TokenOptions } from "../../plugin-options"
import { optionRules, shapeRules, type ParsedOptions } from "../../shadow/option-rules"
import type { ShadowOptions } from "../../shadow/options"
import type { SitePreset } from "../../shadow/shape/resolve"
import { readSelector } from "./selector"

export const PLUGIN = "gatsby-plugin-smooth-shadow"

export type { AutoOptions, SmoothShadowPluginOptions as Options, TokenOptions }

type AutoSwitches = Scope & Pick<AutoOptions, "adapt" | "plain">

const presetRules = {
  ...shapeRules,
  dark: createRule("a shape", (value) =>
    isRecord(value) ? prefixErrors("dark", () => readOptions(value, shapeRules)) : undefined,
  ),
}

export function readPresets(presets: Record<string, unknown> = {}): Record<string, SitePreset> {
  return Object.fromEntries(
    Object.entries(presets).map(([name, shape]) => {
      if (!isRecord(shape))
        throw createValueError(`presets.${name}`, shape, "a shape, such as { y: 8 }")
      return [
        name,
        prefixErrors(`presets.${name}`, () => readOptions<SitePreset>(shape, presetRules)),
      ]
    }),
  )
}

function selectorRule(mayBeEmpty: boolean): Rule<string> {
  return {
    allowed: "CSS selectors",
    read(value, name) {
      const isEmpty = value === "" || (Array.isArray(value) && !value.length)
      return isEmpty && mayBeEmpty ? "" : readSelector(name, value)
    },
  }
}

const autoRules = {
  only: selectorRule(false),
  except: selectorRule(true),
  always: selectorRule(true),
  adapt: booleanRule,
  plain: booleanRule,
  ...optionRules,
}

export function readAuto(auto: AutoOptions): AutoSwitches & { options: ShadowOptions } {
  const { only, except, always, adapt, plain } = prefixErrors("auto", () =>
    readOptions<AutoSwitches & ParsedOptions>(auto, autoRules),
  )
  // The options of the shadow are kept as they were written, since `null` unsets a default.
  const options = Object.entries(auto).filter(([key]) => key in optionRules)
  return { only, except, always, adapt, plain, options: Object.fromEntries(options) }
}

type Joi = PluginOptionsSchemaArgs["Joi"]
type ObjectSchema = ReturnType<Joi["object"]>

/** Shapes are checked by the library's own rules, so a mistake reads the same everywhere. */
export function createOptionsSchema(Joi: Joi): ObjectSchema {
  const validateWith = (check: (value: Record<string, unknown>) => unknown): ObjectSchema =>
    Joi.object()
      .unknown()
      .custom((value: Record<string, unknown>, helpers) => {
        try {
          check(value)
          return value
        } catch (error) {
          return helpers.error("any.custom", { problem: getMessage(error) })
        }
      })
      .messages({ "any.custom": "{#problem}" })
  const files = Joi.array().items(Joi.string()).single()
  const theme = Joi.object({ files, theme: Joi.string() })

  return Joi.object({
    auto: Joi.alternatives()
      .conditional(Joi.object().unknown(), {
        then: validateWith(readAuto),
        otherwise: Joi.boolean().messages({
          "boolean.base": "auto is {:#value}, but must be true, false or an object of options.",
        }),
      })
      .description(
        "Gives every picture of the site a shadow. Takes only, except, always, adapt, plain, and any of the field's arguments.",
      ),
    defaults: validateWith((value) =>
      prefixErrors("defaults", () => readOptions(value, optionRules)),
    ).description("Values for any of the field's arguments."),
    presets: validateWith(readPresets).description(
      "Shapes by name, each with an optional dark shape.",
    ),
    tokens: Joi.object({
      files: files.description("Token files or folders, for every theme."),
      light: theme.description("More files, and the theme's name, for light pages."),
      dark: theme.description("More files, and the theme's name, for dark pages."),
      write: Joi.object({ directory: Joi.string().required(), images: Joi.boolean() }).description(
        "Where to write the presets as tokens and CSS, and whether to add each image.",
      ),
    }),
    types: Joi.array()
      .items(Joi.string())
      .single()
      .description("More GraphQL types that get the field."),
    onError: Joi.string()
      .valid("warn", "fail")
      .messages({ "any.only": "onError is {:#value}, but must be one of warn, fail." })
      .description("What an unreadable image does to the build."),
  })
}

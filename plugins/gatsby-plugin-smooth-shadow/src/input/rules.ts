import { invalid, quote } from "./errors"

/** What one input may be. The same sentence serves its errors and its documentation. */
export interface Rule<T> {
  allowed: string
  read(value: unknown, name: string): T
}

export type Rules<T> = { [Key in keyof T]-?: Rule<NonNullable<T[Key]>> }

/** Makes a rule from a function that gives `undefined` for a value it does not accept. */
export function rule<T>(allowed: string, convert: (value: unknown) => T | undefined): Rule<T> {
  return {
    allowed,
    read(value, name) {
      const result = convert(value)
      if (result === undefined) throw invalid(name, value, allowed)
      return result
    },
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value)
}

export function isBetween(value: unknown, min: number, max: number): value is number {
  return typeof value === "number" && value >= min && value <= max
}

export function numberRule(min: number, max: number): Rule<number> {
  return rule(`a number from ${min} to ${max}`, (value) =>
    isBetween(value, min, max) ? value : undefined,
  )
}

/** Ignores letter case, since GraphQL spells the same choices in capitals. */
export function choiceRule<T extends string>(choices: readonly T[]): Rule<T> {
  return rule(`one of ${choices.join(", ")}`, (value) =>
    choices.find((choice) => typeof value === "string" && choice === value.toLowerCase()),
  )
}

export const booleanRule = rule("true or false", (value) =>
  typeof value === "boolean" ? value : undefined,
)

export function textRule(allowed: string): Rule<string> {
  return rule(allowed, (value) => (typeof value === "string" ? value : undefined))
}

/** Checks every key of an options object. Keys that are `null` or `undefined` are left out. */
export function readOptions<T>(input: unknown, rules: Rules<T>): Partial<T> {
  if (!isRecord(input)) throw invalid("options", input, "an object")
  const options: Partial<T> = {}
  for (const [name, value] of Object.entries(input)) {
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).join(", ")
      throw new Error(`${quote(name)} (set to ${quote(value)}) is not one of ${known}.`)
    }
    const key = name as keyof T
    if (value !== null && value !== undefined) options[key] = rules[key].read(value, name)
  }
  return options
}

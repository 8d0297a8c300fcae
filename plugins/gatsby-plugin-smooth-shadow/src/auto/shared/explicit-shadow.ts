import { CARD_PROPERTY } from "../../shadow/properties"

/** The properties that `getCardStyle` and the field's `variables` set. */
const SHADOW_PROPERTIES = [CARD_PROPERTY, "--shadow"]

/** Whether an inline style holds a shadow that the site has chosen. */
export function isExplicitShadow(
  { boxShadow, filter }: { boxShadow?: string; filter?: string },
  readProperty: (name: string) => unknown,
): boolean {
  return (
    Boolean(boxShadow) || /drop-shadow/.test(`${filter}`) || SHADOW_PROPERTIES.some(readProperty)
  )
}

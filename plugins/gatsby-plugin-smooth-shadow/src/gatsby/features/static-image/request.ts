import type { ShadowOptions } from "../../../shadow/options"
import type { Args } from "../../shown/arguments"

/** What the Babel plugin asks of the loader, in the query of an import of the settings file. */
export interface StyleRequest {
  /** The file that holds the element, from the site's folder. */
  component: string
  src: string
  options: ShadowOptions
  /** The props that say how the picture is shown. */
  props: Args
  /** Whether the picture fills its box, or CSS leaves a part of it empty, or only the page can tell. */
  outline: "box" | "shaped" | "unknown"
  /** Whether the shadow comes from `auto`, because the element has no `smoothShadow` prop. */
  isAuto: boolean
}

export const REQUEST = /^\?smooth-shadow=([\w-]+)$/

export function writeRequest(request: StyleRequest): string {
  return `?smooth-shadow=${Buffer.from(JSON.stringify(request)).toString("base64url")}`
}

export function readRequest(query: string): StyleRequest {
  return JSON.parse(
    Buffer.from(REQUEST.exec(query)?.[1] ?? "", "base64url").toString(),
  ) as StyleRequest
}

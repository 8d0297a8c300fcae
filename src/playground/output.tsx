import type { Shadow, ShadowOptions } from "gatsby-plugin-smooth-shadow"
import { toTokens } from "gatsby-plugin-smooth-shadow/tokens"
import { useState, type ReactElement } from "react"
import { Code } from "../components/code"
import { formatCssRule } from "../components/css-rule"
import {
  addFieldDefaults,
  isProcessed,
  writePluginEntry,
  writeQuery,
  writeRemarkEntry,
  writeStaticImage,
} from "../components/snippets"
import { Choice } from "./choice"

interface Props {
  file: string
  options: ShadowOptions
  shadow: Shadow
}

const WRITERS = {
  Query: ({ file, options, shadow }) => writeQuery(file, shadow.cutout, options),
  Auto: ({ options }) => writePluginEntry("auto", addFieldDefaults(options)),
  Markdown: ({ options }) => writeRemarkEntry(addFieldDefaults(options)),
  StaticImage: ({ file, options, shadow }) =>
    isProcessed(file)
      ? writeStaticImage(
          file,
          { scale: 1, ...options },
          shadow.cutout ? ['placeholder="none"'] : [],
        )
      : "// StaticImage does not take this kind of file. Use the query instead.",
  "Plugin options": ({ options }) => writePluginEntry("defaults", options),
  CSS: ({ shadow }) => formatCssRule(shadow.style),
  Tokens: ({ shadow }) => toTokens({ "shadow.picture": shadow.layers }),
} satisfies Record<string, (props: Props) => string>

type Form = keyof typeof WRITERS

function write(form: Form, props: Props): string {
  try {
    return WRITERS[form](props)
  } catch (error) {
    // An ambient shadow can have more layers than a token may hold.
    return (error as Error).message
  }
}

export function Output(props: Props): ReactElement {
  const [form, setForm] = useState<Form>("Query")
  return (
    <div className="output">
      <Choice<Form>
        legend="Take it as"
        values={Object.keys(WRITERS) as Form[]}
        value={form}
        onChange={setForm}
      />
      <Code label={form}>{write(form, props)}</Code>
    </div>
  )
}

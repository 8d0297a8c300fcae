import type { Shadow, ShadowOptions } from "gatsby-plugin-smooth-shadow"
import { toTokens } from "gatsby-plugin-smooth-shadow/tokens"
import type { ReactElement } from "react"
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
import { toAutoOptions } from "./auto-options"
import { Choice } from "./choice"
import { Message } from "./message"

interface Props {
  file: string
  /** That of the file, in px. */
  width: number
  options: ShadowOptions
  shadow: Shadow
}

const WRITERS = {
  Query({ file, width, options, shadow }) {
    // A GIF or an SVG has no image data, from which a responsive shadow could take its size.
    const size = options.responsive && !isProcessed(file) && { width }
    return writeQuery(file, shadow.cutout, { ...options, ...size })
  },
  Auto: ({ options, shadow }) => writePluginEntry("auto", toAutoOptions(options, shadow.layers)),
  Markdown: ({ options }) => writeRemarkEntry(addFieldDefaults(options)),
  StaticImage({ file, options, shadow }) {
    if (!isProcessed(file))
      throw new Error("StaticImage does not take this kind of file. Use the query instead.")
    return writeStaticImage(
      file,
      { scale: 1, ...options },
      shadow.cutout ? ['placeholder="none"'] : [],
    )
  },
  "Plugin options": ({ options }) => writePluginEntry("defaults", options),
  CSS: ({ shadow }) => formatCssRule(shadow.style),
  Tokens: ({ shadow }) => toTokens({ "shadow.picture": shadow.layers }),
} satisfies Record<string, (props: Props) => string>

type Form = keyof typeof WRITERS

function write(form: Form, props: Props): { code?: string; problem?: string } {
  try {
    return { code: WRITERS[form](props) }
  } catch (error) {
    // An ambient shadow can have more layers than a token may hold.
    return { problem: (error as Error).message }
  }
}

export function Output(props: Props & { form?: string; onChoose(form: Form): void }): ReactElement {
  const forms = Object.keys(WRITERS) as Form[]
  const form = forms.find((each) => each === props.form) ?? "Query"
  const { code, problem } = write(form, props)
  return (
    <div className="output">
      <Choice<Form> legend="Take it as" values={forms} value={form} onChange={props.onChoose} />
      <Message role="alert" text={problem} />
      {props.options.responsive && ["Auto", "Tokens"].includes(form) && (
        <p className="note">This form is not responsive. It gives the shadow of a wide screen.</p>
      )}
      {code && <Code label={form}>{code}</Code>}
    </div>
  )
}

import { graphql, type PageProps } from "gatsby"
import { GatsbyImage } from "gatsby-plugin-image"
import {
  smoothShadow,
  type ImageColors,
  type Shadow,
  type ShadowOptions,
} from "gatsby-plugin-smooth-shadow"
import type { ReactElement } from "react"
import { Layout, PageHead } from "../components/layout"
import { Picture } from "../components/picture"
import { DARK_PAGE } from "../demo-options"
import { Choice } from "../playground/choice"
import { ColorControls } from "../playground/color-controls"
import { Message } from "../playground/message"
import { Output } from "../playground/output"
import { EXTENSIONS } from "../playground/own-picture"
import { PasteBox } from "../playground/paste-box"
import { applyChange, getActiveOptions, OWN_PICTURE } from "../playground/settings"
import { ShapeControls } from "../playground/shape-controls"
import { useFileDrop } from "../playground/use-file-drop"
import { useOwnPicture } from "../playground/use-own-picture"
import { NO_WORK, useWork, type Work } from "../playground/use-work"
import "../styles/playground.css"

const GONE = "Your picture is gone, because this page does not store it. Please choose it again."

function tryShadow(
  colors: ImageColors,
  options: ShadowOptions,
): { shadow?: Shadow; problem?: string } {
  try {
    return { shadow: smoothShadow(colors, options) }
  } catch (error) {
    return { problem: (error as Error).message }
  }
}

/** A page colour that the visitor has chosen stays in dark mode, unless the shadow has another for it. */
function getStageColor({ background, darkBackground }: ShadowOptions): string {
  return `light-dark(${background ?? "#fff"}, ${darkBackground ?? background ?? DARK_PAGE})`
}

export default function Playground({
  data,
  location,
}: PageProps<Queries.PlaygroundQuery>): ReactElement {
  const [{ settings, paste, form }, setWork] = useWork(location)
  const { picture, options } = settings
  const ownPicture = useOwnPicture(() => choosePicture(OWN_PICTURE))
  const lastOwn = ownPicture.picture
  useFileDrop(ownPicture.open)

  const { nodes } = data.allImageSharp
  const findNode = (file?: string): (typeof nodes)[number] | undefined =>
    nodes.find((node) => node.fields.file === file)
  const node = findNode(picture) ?? findNode("prism.jpg") ?? nodes[0]
  const own = picture === OWN_PICTURE ? lastOwn : undefined
  const active = getActiveOptions(options)
  const colors = own?.colors ?? (node.colors as unknown as ImageColors)
  const width = own?.width ?? node.original?.width ?? node.gatsbyImageData.width
  // A responsive field takes this size from the image data beside it.
  const { shadow, problem } = tryShadow(colors, active.responsive ? { ...active, width } : active)
  const pictureProblem = ownPicture.problem ?? (picture === OWN_PICTURE && !own ? GONE : undefined)
  const hasValidCurve = !tryShadow(colors, { ...options, css: null }).problem

  function onChange(change: ShadowOptions, more?: Partial<Work>): void {
    setWork(({ settings, ...latest }) => ({
      ...latest,
      ...more,
      settings: { ...settings, options: applyChange(settings.options, change) },
    }))
  }

  function choosePicture(picture: string): void {
    ownPicture.cancel()
    setWork((latest) => ({ ...latest, settings: { ...latest.settings, picture } }))
  }

  function restart(): void {
    ownPicture.cancel()
    setWork({ ...NO_WORK, form })
  }

  return (
    <Layout>
      <div className="playground">
        <h1>Find your shadow.</h1>
        <div className="controls">
          <Choice
            legend="Picture"
            values={[...nodes.map(({ fields }) => fields.file), ...(lastOwn ? [OWN_PICTURE] : [])]}
            value={own ? OWN_PICTURE : node.fields.file}
            renderLabel={(file) => {
              if (file === OWN_PICTURE)
                return <img className="thumbnail" src={lastOwn?.url} alt="Your picture" />
              const { thumbnail, fields } = findNode(file) ?? node
              return <GatsbyImage image={thumbnail} alt={fields.title} />
            }}
            onChange={choosePicture}
          />
          <label className="own">
            Or drop in your own. It stays in your browser.
            <input
              type="file"
              accept={EXTENSIONS.join()}
              onChange={({ target }) => {
                ownPicture.open(target.files?.[0])
                // Otherwise choosing the same file again would be no change.
                target.value = ""
              }}
            />
          </label>
          {own && (
            <p className="note">
              The colour is approximate: a build may find a slightly different one.
            </p>
          )}
          <ColorControls options={options} onChange={onChange} />
          <ShapeControls options={options} onChange={onChange} valid={hasValidCurve} />
          <button className="restart" onClick={restart}>
            Start again
          </button>
          <PasteBox
            text={paste}
            css={options.css ?? ""}
            onChange={(paste, css) => onChange({ css }, { paste })}
          />
        </div>
        <div className="result">
          <div className="stage" style={{ backgroundColor: getStageColor(shadow ? options : {}) }}>
            <div className="cell">
              {own ? (
                <img className="picture" src={own.url} alt={own.file} style={shadow?.style} />
              ) : (
                <Picture node={node} style={shadow?.style} eager />
              )}
            </div>
            <div className="messages">
              <Message
                role="status"
                text={ownPicture.reading && `Reading ${ownPicture.reading}…`}
              />
              <Message role="alert" text={pictureProblem} />
              <Message role="alert" text={problem}>
                <button onClick={restart}>Reset the settings</button>
              </Message>
            </div>
          </div>
          {shadow && (
            <Output
              file={own?.file ?? node.fields.file}
              width={width}
              options={active}
              shadow={shadow}
              form={form}
              onChoose={(form) => setWork((latest) => ({ ...latest, form }))}
            />
          )}
        </div>
      </div>
      {/* These load every sample, so that each can still be chosen without a network. */}
      <div hidden>
        {nodes.map(({ id, gatsbyImageData }) => (
          <GatsbyImage key={id} image={gatsbyImageData} loading="eager" alt="" />
        ))}
      </div>
    </Layout>
  )
}

export const Head = (): ReactElement => <PageHead title="Playground" />

export const query = graphql`
  query Playground {
    allImageSharp(sort: { fields: { file: ASC } }) {
      nodes {
        ...Picture
        thumbnail: gatsbyImageData(layout: FIXED, width: 56, height: 42, placeholder: NONE)
        original {
          width
        }
        colors
      }
    }
  }
`

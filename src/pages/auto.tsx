import { useState, type ReactElement } from "react"
import { Journal } from "../auto/journal"
import { Code } from "../components/code"
import { Layout, PageHead } from "../components/layout"
import "../styles/auto.css"

const USAGE = `{
  resolve: "gatsby-plugin-smooth-shadow",
  options: { auto: true },
}`

export default function Auto(): ReactElement {
  const [isOn, setIsOn] = useState(true)
  return (
    <Layout>
      <section className="intro brief">
        <h1>One line for a whole site.</h1>
        <p>
          Nothing on this blog page asks for a shadow. <code>auto: true</code> adds one where it
          fits.
        </p>
      </section>
      <div className="auto-switch needs-script">
        <button className="switch" role="switch" aria-checked={isOn} onClick={() => setIsOn(!isOn)}>
          With auto
        </button>
      </div>
      {/* This site limits `auto` to this class, with the option `only`. */}
      <div className={isOn ? "with-auto" : undefined}>
        <Journal />
      </div>
      <section className="split outro">
        <h2>This is all that it takes</h2>
        <Code label="gatsby-config.js">{USAGE}</Code>
      </section>
    </Layout>
  )
}

export const Head = (): ReactElement => <PageHead title="Auto" />

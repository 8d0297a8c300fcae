import { Link } from "gatsby"
import type { ReactElement } from "react"
import { Layout, PageHead } from "../components/layout"

export default function NotFound(): ReactElement {
  return (
    <Layout>
      <section className="intro">
        <h1>Nothing here casts a shadow.</h1>
        <Link className="action" to="/">
          Back to the gallery
        </Link>
      </section>
    </Layout>
  )
}

export const Head = (): ReactElement => <PageHead title="Not found" />

import { Link, withPrefix } from "gatsby"
import type { MouseEvent, ReactElement, ReactNode } from "react"
import "../styles/base.css"
import "../styles/pictures.css"
import { JumpLink } from "./jump-link"
import { ThemeSwitch } from "./theme-switch"

const PAGES = [
  { path: "/", name: "Gallery" },
  { path: "/auto/", name: "Auto" },
  { path: "/sources/", name: "Colour" },
  { path: "/presets/", name: "Shapes" },
  { path: "/post/", name: "Post" },
  { path: "/light/", name: "Light" },
  { path: "/playground/", name: "Playground" },
]

/** Following a link to the page that is open would drop the playground's settings from the address. */
function stayOnCurrentPage(event: MouseEvent<HTMLAnchorElement>): void {
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey
  if (!opensElsewhere && event.currentTarget.pathname === location.pathname) event.preventDefault()
}

export function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className="page">
      <JumpLink className="skip" to="main">
        Skip to content
      </JumpLink>
      <header>
        <Link className="brand" to="/">
          smooth shadow
        </Link>
        <nav aria-label="Main">
          {PAGES.map(({ path, name }) => (
            <Link key={path} to={path} onClick={stayOnCurrentPage}>
              {name}
            </Link>
          ))}
        </nav>
        <ThemeSwitch />
      </header>
      <main id="main" tabIndex={-1}>
        {children}
      </main>
      <footer>gatsby-plugin-smooth-shadow · MIT licence</footer>
    </div>
  )
}

export function PageHead({ title }: { title: string }): ReactElement {
  return (
    <>
      <title>{`${title} · smooth shadow`}</title>
      <meta name="description" content="Soft, layered shadows in each image's own colour." />
      <link rel="icon" href={withPrefix("/favicon.ico")} />
    </>
  )
}

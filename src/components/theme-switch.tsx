import { useEffect, useState, type ReactElement } from "react"

/** Runs before the first paint. The class shows the controls that need JavaScript. */
export const RESTORE_THEME = `var root = document.documentElement; root.classList.add("scripted");
try { root.style.colorScheme = localStorage.theme || "" } catch (error) {}`

/** Sets `color-scheme`, and nothing else: the shadows follow it by themselves. */
export function ThemeSwitch(): ReactElement {
  const [dark, setDark] = useState(false)

  useEffect(() => {
    const system = matchMedia("(prefers-color-scheme: dark)")
    function follow(): void {
      const chosen = document.documentElement.style.colorScheme
      setDark(chosen ? chosen === "dark" : system.matches)
    }
    follow()
    system.addEventListener("change", follow)
    return () => system.removeEventListener("change", follow)
  }, [])

  function toggle(): void {
    const theme = dark ? "light" : "dark"
    setDark(!dark)
    document.documentElement.style.colorScheme = theme
    try {
      localStorage.theme = theme
    } catch {
      // Without storage, the choice lasts until the next load.
    }
  }

  return (
    <button className="switch needs-script" role="switch" aria-checked={dark} onClick={toggle}>
      Dark
    </button>
  )
}

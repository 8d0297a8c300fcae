import type { PageProps } from "gatsby"
import { useEffect, useRef, useState, type Dispatch, type SetStateAction } from "react"
import { FIRST_VISIT, fromAddress, toAddress, type Settings } from "./settings"

/** All that a visitor has done on the page. */
export interface Work {
  settings: Settings
  /** The text in the paste box, which may be wrong or not in use. */
  paste: string
  /** The form in which the result is shown. */
  form?: string
}

export const NO_WORK: Work = { settings: FIRST_VISIT, paste: "" }

/** Browsers limit how often a page may change its address, and a slider would hit that limit. */
const SAVE_INTERVAL_MS = 300

function load(): Work {
  const settings = fromAddress(location)
  return { paste: settings.options.css ?? "", ...history.state?.playground, settings }
}

/** Gatsby's `navigate` would ask the server for the page's data again. */
function save({ settings, ...playground }: Work): void {
  history.replaceState(
    { ...history.state, playground },
    "",
    location.pathname + toAddress(settings),
  )
}

/** Work that lives in the browser's history, so that it survives a reload and Back. Its settings are in the address. */
export function useWork(visit: PageProps["location"]): [Work, Dispatch<SetStateAction<Work>>] {
  const [work, setWork] = useState(NO_WORK)
  const savedAt = useRef(0)

  // The server knows no address, so it is read after hydration.
  useEffect(() => setWork(load()), [visit.key, visit.hash])

  useEffect(() => {
    if (work === NO_WORK) return
    function saveNow(): void {
      savedAt.current = Date.now()
      // The visitor may be on the way to another page.
      if (location.pathname === visit.pathname) save(work)
    }
    const wait = savedAt.current + SAVE_INTERVAL_MS - Date.now()
    if (wait <= 0) return saveNow()
    const timer = setTimeout(saveNow, wait)
    // A slider that is let go, or a click, does not wait.
    const listening = new AbortController()
    for (const type of ["change", "click"])
      addEventListener(type, saveNow, { signal: listening.signal })
    return () => {
      clearTimeout(timer)
      listening.abort()
    }
  }, [work, visit.pathname])

  return [work, setWork]
}

import { readFileSync } from "node:fs"
import { bundle } from "../browser/bundle"
import type { Layout } from "./layout-server"

// Pages that keep changing, and the means to count what the script does on them.

const FORM = `import React from "react"
  import { createRoot } from "react-dom/client"
  import { flushSync } from "react-dom"
  function Search() {
    const [text, setText] = React.useState("")
    return <input value={text} onChange={(event) => setText(event.target.value)} />
  }
  flushSync(() => createRoot(document.querySelector("#form")).render(<Search />))
  const [time, bar] = document.querySelectorAll("time, .bar")
  let step = 0
  window.tick = () => (time.textContent = time.dateTime = new Date(++step * 1000).toISOString())
  window.advance = () => (bar.style.width = (++step % 100) + "%")`

/** 48 cards under a controlled React input, a clock that `tick()` moves and a progress bar that `advance()` moves. */
export function createBusyPage(css = ""): Layout {
  const card = (_: unknown, i: number): string =>
    `<div class="card"><Picture alt="${i}" width="160" /><h3>A title</h3></div>`
  return {
    files: { "form.js": bundle(FORM) },
    css: `main { display: grid; grid-template-columns: repeat(6, 160px); gap: 32px; padding: 40px }
      .card { box-shadow: 0 2px 8px gray } h3 { margin: 8px } .bar { height: 4px; width: 1%; background: teal } ${css}`,
    html: `<div id="form"></div><time>Now</time><div class="bar"></div>
      <main>${Array.from({ length: 48 }, card).join("")}</main><script src="/form.js"></script>`,
  }
}

/** A Swiper that never rests. */
export function createEndlessCarousel(): Layout {
  const read = (end: string): string =>
    readFileSync(`node_modules/swiper/swiper-bundle.min.${end}`, "utf8")
  const slide = (_: unknown, i: number): string =>
    `<div class="swiper-slide"><Picture alt="${i}" /></div>`
  const options =
    "{ slidesPerView: 3, spaceBetween: 40, loop: true, speed: 4000, autoplay: { delay: 0 } }"
  return {
    files: { "swiper.js": read("js") },
    css: `${read("css")} .swiper { width: 900px; padding: 40px }`,
    html: `<div class="swiper"><div class="swiper-wrapper">${Array.from({ length: 8 }, slide).join("")}</div></div>
      <script src="/swiper.js"></script><script>new Swiper(".swiper", ${options})</script>`,
  }
}

/** Runs in a page, and counts in `timers` the timers that are set. */
export const COUNT_TIMERS = `window.timers = 0
  const set = setTimeout
  window.setTimeout = (...args) => (timers++, set(...args))`

/** Runs in a page. In `counts` it keeps what the script reads, and what a site's observer or transition would notice. */
export const START_COUNTING = `{
  const compute = getComputedStyle
  window.counts = { reads: 0, writes: 0, transitions: 0 }
  window.getComputedStyle = (...args) => (counts.reads++, compute(...args))
  new MutationObserver((records) => (counts.writes += records.length)).observe(
    document.querySelector("main"),
    { subtree: true, attributes: true },
  )
  for (const type of ["transitionrun", "transitionend", "transitioncancel"])
    addEventListener(type, () => counts.transitions++)
}`

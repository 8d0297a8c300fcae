import fc from "fast-check"
import type { Page } from "playwright-core"

// What a visitor, or a site's own script, does to a page. `n` chooses where, or how much.

type Action = (page: Page, n: number) => Promise<unknown>

const WIDTHS = [375, 700, 1000, 1280]
export const HEIGHT = 600

export const toPointer = (n: number): [number, number] => [(n * 7) % 370, (n * 13) % HEIGHT]

/** Runs code with `card` as one of the cards, which is on the screen if any is. */
const onCard =
  (code: string): Action =>
  (page, n) =>
    page.evaluate(`{
      const all = Array.from(document.querySelectorAll("main .card"))
      const isOnScreen = (each) => each.getBoundingClientRect().bottom > 0 && each.getBoundingClientRect().top < innerHeight
      const cards = ${n % 4} && all.some(isOnScreen) ? all.filter(isOnScreen) : all
      const card = cards[${n} % cards.length]
      const copy = (id) => document.getElementById(id).content.firstChild.cloneNode(true)
      ${code}
      undefined
    }`)

export const ACTIONS = {
  scroll: (page, n) =>
    page.evaluate(`(async () => {
      for (let i = 0; i < 6; i++) {
        scrollBy(0, ${(n % 200) - 80})
        document.querySelector("header").classList.toggle("stuck", scrollY > 150)
        await new Promise(requestAnimationFrame)
      }
    })()`),
  jump: (page, n) =>
    page.evaluate(`scrollTo(0, Math.round(document.body.scrollHeight * ${n / 1000}))`),
  hover: (page, n) => page.mouse.move(...toPointer(n)),
  tab: async (page, n) => {
    await onCard("card.focus({ preventScroll: true })")(page, n)
    await page.keyboard.press("Tab")
  },
  lift: onCard('card.classList.toggle("lifted")'),
  choose: onCard('card.classList.toggle("chosen")'),
  theme: (page) => page.evaluate('document.body.classList.toggle("dark")'),
  resize: (page, n) => page.setViewportSize({ width: WIDTHS[n % 4], height: HEIGHT }),
  dialog: onCard(`const open = document.querySelector("dialog[open]")
    if (open) open.close()
    else card.appendChild(copy("dialog")).showModal()`),
  add: onCard('card.after(copy("card"))'),
  remove: onCard("if (all.length > 8) card.remove()"),
  /** A class that no rule mentions makes the script look, and changes nothing. */
  nothing: (page) => page.evaluate('document.body.classList.toggle("unused")'),
} satisfies Record<string, Action>

export const randomStep = fc.tuple(
  fc.constantFrom(...(Object.keys(ACTIONS) as (keyof typeof ACTIONS)[])),
  fc.noBias(fc.nat(1000)),
)

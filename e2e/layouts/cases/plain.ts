import { FREE, inMain, type Case } from "./parts"

export const PLAIN: Case[] = [
  {
    name: "a plain <img> gets its colour in the browser",
    html: inMain('<img alt="a" src="/navy.png" srcset="/navy.png 2x">'),
    expected: FREE,
  },
  {
    name: "a plain cut-out gets none",
    html: inMain('<img alt="a" src="/cutout.png">'),
    expected: "none (undecided)",
  },
]

import { ALIKE } from "./alike"
import { ALWAYS } from "./always"
import { ONLY_BELOW } from "./below"
import { CARDS } from "./cards"
import { CHANGES } from "./changes"
import { GROUNDS } from "./grounds"
import { LEFT_ALONE } from "./left-alone"
import { LISTS } from "./lists"
import { OWN_DESIGN } from "./own-design"
import { PAINTED } from "./painted"
import { PLAIN } from "./plain"
import { ROOM } from "./room"
import { SCROLLERS } from "./scrollers"
import type { Case } from "./parts"

// Layouts and the shadows that they should get. They need no pointer, so every browser can run them.

export const CASES: Record<string, Case[]> = {
  "the card casts": CARDS,
  "alike pictures look alike": ALIKE,
  "a shadow fits its room": ROOM,
  "a shadow falls only below where the sides have no room": ONLY_BELOW,
  "a clip beyond a scroller concerns the scroller": SCROLLERS,
  "some pictures are left alone": LEFT_ALONE,
  "the site's own design wins": OWN_DESIGN,
  "only what is painted counts": PAINTED,
  "a shadow suits its ground": GROUNDS,
  "plain pictures": PLAIN,
  "only a lack of room counts against a row": LISTS,
  "the script follows a change": CHANGES,
  "the option always": ALWAYS,
}

/** The expected shadow of each picture that was found. */
export function expandExpected(
  { expected }: Case,
  found: Record<string, string>,
): Record<string, string> {
  if (typeof expected !== "string") return expected
  const alts = Object.keys(found)
  return Object.fromEntries((alts.length ? alts : ["a picture"]).map((alt) => [alt, expected]))
}

import { quote } from "../input/errors"

export function wordsOf(name: string): string[] {
  return (
    name
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? []
  )
}

export function tellingWords(name: string): string[] {
  return wordsOf(name).filter((word) => !["mode", "theme"].includes(word))
}

/** The colour scheme that a name of a file, a set, a class or a key is for, by its words. */
export function schemeOf(name: string): "light" | "dark" | undefined {
  const schemes = (["light", "dark"] as const).filter((each) => wordsOf(name).includes(each))
  return schemes.length === 1 ? schemes[0] : undefined
}

/** Names that stand for the values that hold where no theme sets others. */
const PLAIN = ["light", "default", "base"]

export function isPlainTheme(name: string): boolean {
  return PLAIN.includes(name.toLowerCase())
}

/** The same name, or else the shortest that has all its words, as "Light Mode" has "light". */
function bestMatch(wanted: string, names: readonly string[]): string | undefined {
  const same = names.find((name) =>
    [name, name.split("/").pop()].some((each) => each?.toLowerCase() === wanted.toLowerCase()),
  )
  const words = wordsOf(wanted)
  const opposite = words.includes("light") ? "dark" : words.includes("dark") ? "light" : ""
  const longer = names.filter(
    (name) =>
      words.length &&
      words.every((word) => wordsOf(name).includes(word)) &&
      !wordsOf(name).includes(opposite),
  )
  return same ?? longer.sort((a, b) => wordsOf(a).length - wordsOf(b).length)[0]
}

/** The theme that is asked for, and what the files have to offer. */
export class Theme {
  /** A name may pick from several groups of themes, as "Brand B, Dark" does. */
  private readonly wanted: string[]
  private readonly matched = new Set<string>()
  private readonly offered = new Set<string>()
  private readonly taken = new Set<string>()

  constructor(readonly name: string | undefined) {
    this.wanted = (name ?? "light").split(",").map((part) => part.trim())
  }

  get isDark(): boolean {
    return this.wanted.some((name) => wordsOf(name).includes("dark"))
  }

  private match(
    names: readonly string[],
    find: (wanted: string) => string | undefined,
  ): string | undefined {
    for (const name of names) this.offered.add(name)
    if (this.name !== undefined && names.includes(this.name)) {
      for (const wanted of this.wanted) this.matched.add(wanted)
      return this.name
    }
    const wanted = this.wanted.find((each) => find(each) !== undefined)
    if (wanted !== undefined) this.matched.add(wanted)
    return wanted === undefined ? undefined : find(wanted)
  }

  /** One of a group of themes, of which one must apply. */
  oneOf(names: readonly string[], fallback = names[0]): string {
    const plain = names.find(isPlainTheme)
    const hasDark = bestMatch("dark", names) !== undefined
    const found = this.match(
      names,
      (wanted) => bestMatch(wanted, names) ?? (wanted === "light" && hasDark ? plain : undefined),
    )
    if (found === undefined) this.taken.add(fallback)
    return found ?? fallback
  }

  /**
   * The one of these themes that applies on top of the plain values, if any does. A token lists only
   * the themes in which it differs, so a longer name such as `dark-dimmed` is another theme here.
   */
  over(names: readonly string[]): string | undefined {
    if (!names.length) return undefined
    for (const wanted of this.wanted.filter(isPlainTheme)) this.matched.add(wanted)
    const bare = (name: string): string => tellingWords(name).join()
    return this.match(names, (wanted) => names.find((name) => bare(name) === bare(wanted)))
  }

  /** Whether a name is this theme's, or that of its colour scheme. */
  has(name: string): boolean {
    return name === (this.isDark ? "dark" : "light") || this.over([name]) !== undefined
  }

  /** Where a light theme overrides the plain values, those are the dark one. */
  takePlainAsDark(): void {
    for (const wanted of this.wanted)
      if (wordsOf(wanted).join() === "dark") this.matched.add(wanted)
  }

  /**
   * How well each name suits the theme. Its own is above 1, and the shorter the higher. Another of
   * its scheme is 1, one of the other scheme -1, and any other 0.
   */
  suits(names: readonly string[]): number[] {
    const schemes = new Set(names.flatMap((name) => schemeOf(name) ?? []))
    if (schemes.size > 1) this.over(Array.from(schemes))
    return names.map((name) => {
      const own = this.wanted.filter((wanted) => bestMatch(wanted, [name]) !== undefined)
      for (const wanted of own) this.matched.add(wanted)
      if (own.length) return own.length + 1 / (1 + tellingWords(name).length)
      return schemeOf(name) ? ((schemeOf(name) === "dark") === this.isDark ? 1 : -1) : 0
    })
  }

  /** Once the files are read: what is wrong, and what was read instead. */
  mismatch(): { problem: string; instead: string } | undefined {
    const missing = this.wanted.filter((name) => !this.matched.has(name))
    if (!this.offered.size || !missing.length) return undefined
    const list = (names: Iterable<string>): string =>
      Array.from(names, (name) => quote(name)).join(", ")
    return {
      problem: `the theme ${list(missing)} is not one of the token files' own: ${list(this.offered)}.`,
      instead: this.taken.size ? list(this.taken) : "their plain values",
    }
  }
}

/** The Levenshtein distance: how many characters must be added, removed or replaced. */
function countEdits(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, j) => j)
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < to.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (from[i] === to[j] ? 0 : 1)))
    row = next
  }
  return row[to.length]
}

/** The name that a typing mistake most likely meant. There is none if over half of each would differ. */
export function findNearestName(typed: string, names: string[]): string | undefined {
  return names
    .filter((name) => typed.length <= 2 * name.length)
    .map((name) => ({ name, edits: countEdits(typed.toLowerCase(), name.toLowerCase()) }))
    .filter(({ name, edits }) => edits <= name.length / 2)
    .sort((a, b) => a.edits - b.edits)[0]?.name
}

import fc from "fast-check"

export const anyHex = fc
  .integer({ min: 0, max: 0xffffff })
  .map((n) => `#${n.toString(16).padStart(6, "0")}`)

export function between(min: number, max: number): fc.Arbitrary<number> {
  return fc.oneof(
    fc.double({ min, max, noNaN: true }),
    fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000),
  )
}

const tenths = (min: number, max: number): fc.Arbitrary<number> =>
  fc.integer({ min: min * 10, max: max * 10 }).map((n) => n / 10)

/** Layers at the precision that CSS is written to. */
export const anyLayers = fc.array(
  fc.record(
    {
      x: tenths(-300, 300),
      y: tenths(-300, 300),
      blur: tenths(0, 300),
      spread: tenths(-50, 50),
      color: anyHex,
      opacity: fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000),
      inset: fc.boolean(),
    },
    { noNullPrototype: true },
  ),
  { maxLength: 6 },
)

const anyEasing = fc.tuple(between(0, 1), between(-10, 10), between(0, 1), between(-10, 10))

/** Valid options, out to the ends of their ranges. */
export const anyOptions = fc.record(
  {
    layers: fc.integer({ min: 0, max: 8 }),
    x: between(-10_000, 10_000),
    y: between(-200, 200),
    blur: between(0, 10_000),
    spread: between(-50, 50),
    opacity: between(0, 1),
    offsetEasing: anyEasing,
    blurEasing: anyEasing,
    opacityEasing: anyEasing,
    scale: between(0, 100),
    angle: between(-720, 720),
    source: fc.constantFrom("dominant" as const, "ambient" as const),
    background: anyHex,
    darkBackground: anyHex,
  },
  { requiredKeys: [] },
)

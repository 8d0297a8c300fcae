import fc from "fast-check"
import { buildLayers } from "../../../shadow/shape/build-layers"
import { measureVisibleReach } from "../../../shadow/reach"
import { grow } from "../rect"
import { decide } from "./decide"

// Whole layouts are tested in a browser, in e2e/layouts.

const REACH = measureVisibleReach(
  buildLayers({ layers: 3, y: 10, blur: 22, spread: -2, opacity: 0.5 }),
)
const PICTURE = { left: 300, top: 300, right: 600, bottom: 500 }

function createBox(rect, more) {
  return {
    rect,
    content: rect,
    radius: 0,
    ground: { rgb: [255, 255, 255], isKnown: true },
    pictures: [],
    rowWidth: 0,
    ...more,
  }
}

function decideIn(parent, neighbors = []) {
  return decide({ picture: createBox(PICTURE, { parent }), neighbors, windowWidth: 1280 }, REACH)
}

const below = (kind, gap) => ({ kind, rect: { ...PICTURE, top: 500 + gap, bottom: 600 + gap } })

test("the look of auto is visible for 24px below a picture", () => {
  expect(REACH).toEqual({ top: 4, right: 14, bottom: 24, left: 14 })
})

test.each([
  ["picture", 5, { reason: "tile", fit: 0 }],
  ["picture", 6, { fit: 1 }],
  ["faint text", 0, { reason: "text", fit: 0 }],
  ["faint text", 8, { fit: expect.closeTo(0.5) }],
  ["faint text", 20, { fit: 1 }],
  ["text", 0, { fit: expect.closeTo(0.5) }],
  ["cover", 0, { reason: "cut", fit: 0 }],
])("a %s that is %dpx below gives %j", (kind, gap, expected) => {
  expect(decideIn(createBox(grow(PICTURE, 200)), [below(kind, gap)])).toMatchObject(expected)
})

test("a shadow never reaches past a clip, and more room never shortens it", () => {
  const room = fc.integer({ min: 0, max: 40 })
  fc.assert(
    fc.property(room, room, room, (side, bottom, more) => {
      const clip = { left: 300 - side, right: 600 + side, top: 280, bottom: 500 + bottom }
      const [tight, roomy] = [clip, grow(clip, more)].map((rect) =>
        decideIn(createBox(rect, { clip: rect })),
      )
      const getSideReach = ({ fit, isBelow }) => (isBelow ? 0 : fit * REACH.left)
      expect(getSideReach(tight)).toBeLessThanOrEqual(side + 1e-6)
      expect(tight.fit * REACH.bottom).toBeLessThanOrEqual(bottom + 1e-6)
      expect(getSideReach(roomy)).toBeGreaterThanOrEqual(getSideReach(tight))
      expect(roomy.belowFit ?? 0).toBeGreaterThanOrEqual(tight.belowFit ?? 0)
    }),
  )
})

import fc from "fast-check"
import { decideInRow } from "./rows"

const FREE = { fit: 1 }
const refused = (reason) => ({ reason, fit: 0 })

function createMember(own, top = 0, more = {}) {
  const rect = { left: 0, right: 200, top, bottom: top + 150 }
  return { own, rect, variant: "card", hasSay: true, ...more }
}

const decideAll = (members) => members.map((member) => decideInRow(member, members))

test.each([
  [{ fit: 0.5 }, { fit: 0.5 }],
  ...["cut", "text", "tile", "hero"].map((reason) => [refused(reason), refused("alike")]),
  ...["own", "logo", "cutout", "except"].map((reason) => [refused(reason), FREE]),
])("beside %j, a free picture gets %j", (other, expected) => {
  expect(decideAll([createMember(FREE), createMember(other)])).toEqual([expected, other])
})

test.each([
  ["in another row", createMember(refused("cut"), 160)],
  ["that shares little of its height", createMember(refused("cut"), 100)],
  ["with other markup", createMember(refused("cut"), 0, { variant: "avatar" })],
  ["that is clipped away", createMember(refused("cut"), 0, { hasSay: false })],
])("a picture %s takes no shadow away", (_, other) => {
  expect(decideAll([createMember(FREE), other])[0]).toEqual(FREE)
})

test("a whole row falls below if one of it must, as far as each has room for", () => {
  const members = [
    { fit: 1, belowFit: 1, isBelow: true },
    { fit: 0.35, belowFit: 0.5 },
  ].map((own) => createMember(own))
  expect(decideAll(members)).toEqual(Array(2).fill({ fit: 0.5, isBelow: true }))
})

test("a row that is mostly logos gets none", () => {
  const members = [FREE, refused("logo"), refused("logo")].map((own) => createMember(own))
  expect(decideAll(members)[0]).toEqual(refused("alike"))
})

test("a tight place does not travel down a masonry grid", () => {
  const members = [refused("cut"), FREE, FREE].map((own, i) => createMember(own, i * 60))
  expect(decideAll(members)).toEqual([refused("cut"), refused("alike"), FREE])
})

test("all of a row get one length, whatever their order and whatever the other rows have", () => {
  const row = fc.array(fc.constantFrom(FREE, { fit: 0.5 }, refused("cut")), { minLength: 1 })
  fc.assert(
    fc.property(row, row, (first, second) => {
      const members = first.map((own) => createMember(own))
      const all = [...second.map((own) => createMember(own, 200)), ...members].reverse()
      const fits = members.map((member) => decideInRow(member, all).fit)
      expect(new Set(fits)).toEqual(new Set([Math.min(...first.map(({ fit }) => fit))]))
    }),
  )
})

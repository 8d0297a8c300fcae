import { hasRoundingClass, leavesGaps } from "./image-outline"

test.each([
  [undefined, false],
  ["rounded", true],
  ["w-full md:rounded-xl", true],
  ["rounded-circle", true],
  ["rounded-none", false],
  ["rounded-0", false],
  ["rounded-t-none", false],
  ["rounded-none md:rounded-lg", true],
  ["surrounded", false],
])("the classes %j round a picture: %j", (imgClassName, expected) => {
  expect(hasRoundingClass({ imgClassName })).toBe(expected)
})

test.each([
  [{}, false],
  [{ objectFit: "cover" }, false],
  [{ objectFit: "contain" }, true],
  [{ objectFit: "contain", imgStyle: { objectFit: "cover" } }, false],
  [{ imgClassName: "object-scale-down" }, true],
  [{ imgClassName: "object-fit-contain" }, true],
  [{ imgStyle: { clipPath: "circle()" } }, true],
  [{ imgStyle: { WebkitMaskImage: "url(a.svg)" } }, true],
  [{ imgStyle: { paddingLeft: 8 } }, true],
  [{ imgStyle: { padding: 0, clipPath: "none" } }, false],
])("%j leaves gaps around a picture: %j", (props, expected) => {
  expect(leavesGaps(props)).toBe(expected)
})

import { findMajorVersion } from "./packages"

test.each([
  ["rehype-react-6", 6],
  ["rehype-react-8", 8],
  ["no-such-package", undefined],
])("%s has the major version %s", (name, expected) => {
  expect(findMajorVersion(name, __dirname)).toBe(expected)
})

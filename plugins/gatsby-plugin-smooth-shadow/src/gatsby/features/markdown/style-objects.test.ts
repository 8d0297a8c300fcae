import { reviveStyle } from "./style-objects"

const revive = (style) =>
  JSON.parse(JSON.stringify({ properties: { style } }), reviveStyle).properties.style

test("a style with our properties becomes an object for React", () => {
  const style =
    'max-width: 590px; -webkit-mask: url("a;b"); --smooth-shadow:var(--ss-box);--ss-light:1 2 3'
  expect(revive(style)).toEqual({
    maxWidth: "590px",
    WebkitMask: 'url("a;b")',
    "--smooth-shadow": "var(--ss-box)",
    "--ss-light": "1 2 3",
  })
})

test("any other style stays a string", () => {
  expect(revive("--own: 1; color: red")).toBe("--own: 1; color: red")
})

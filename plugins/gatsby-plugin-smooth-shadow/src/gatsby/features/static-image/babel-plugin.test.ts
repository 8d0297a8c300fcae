import { transformSync } from "@babel/core"
import babelPlugin from "./babel-plugin"

/** Compiles a component under `auto`, and gives the props with which it renders `StaticImage`. */
function render(component, getProps) {
  const source = `import { StaticImage } from "gatsby-plugin-image"; result = (${component})()`
  const { code } = transformSync(source, {
    configFile: false,
    presets: [["@babel/preset-react", { pragma: "toProps" }]],
    plugins: [[babelPlugin, { settingsFile: "settings", isAutoOn: true }]],
  })
  const body = `let result, StaticImage; ${code.replace(/^import .*/m, "")}; return result`
  const run = new Function("toProps", "require", "getProps", body)
  return run(
    (_, props) => props,
    () => ({ boxShadow: "ours" }),
    getProps,
  )
}

const ELEMENT = '<StaticImage src="a.png" {...getProps()} __imageData={{}} />'

test.each([`() => ${ELEMENT}`, `function () { return ${ELEMENT} }`])(
  "a spread is evaluated once, and its style is kept, in %s",
  (component) => {
    const getProps = jest.fn(() => ({ alt: "A", style: { margin: 1 } }))
    expect(render(component, getProps)).toMatchObject({
      alt: "A",
      style: { boxShadow: "ours", margin: 1 },
    })
    expect(getProps).toHaveBeenCalledTimes(1)
  },
)

test.each([
  ["", 1],
  ['__error="No data found"', 0],
])("without image data and with %j, there is no shadow, and %d warning", (prop, count) => {
  const warn = jest.spyOn(console, "warn").mockImplementation()
  expect(render(`() => <StaticImage src="a.png" ${prop} />`).style).toBeUndefined()
  expect(warn.mock.calls).toEqual(Array(count).fill([expect.stringContaining("is not supported")]))
  warn.mockRestore()
})

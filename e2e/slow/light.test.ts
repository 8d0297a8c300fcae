import { gzipSync } from "node:zlib"
import { parseShadow } from "gatsby-plugin-smooth-shadow"
import { createLight as createOnServer } from "gatsby-plugin-smooth-shadow/light"
import { useShine } from "gatsby-plugin-smooth-shadow/react"
import { createElement } from "react"
import { renderToString } from "react-dom/server"
import { bundle, LIGHT_AS_GLOBALS } from "../../harness/browser/bundle"
import { getComputedValues, waitForFrames } from "../../harness/browser/pages"
import { run } from "../../harness/process"
import { createScratchFolder } from "../../harness/scratch"
import { withBrowser } from "../../harness/browser/with-browser"

const open = withBrowser()
const code = bundle(LIGHT_AS_GLOBALS)
const BOX = "position:absolute;left:100px;top:100px;width:200px;height:100px"
const BUILT = "rgb(255, 0, 0) 0px 9px 0px 0px"

async function pageWith(
  html = `<div id="el" style="${BOX};box-shadow:0 9px red"></div>`,
  options?,
) {
  const { page } = await open("/", options)
  await page.setContent(`<body style="margin:0;height:4000px">${html}`)
  await page.addScriptTag({ content: code })
  return page
}

const readLayers = async (page, selector = "#el", property?) =>
  parseShadow((await getComputedValues(page, selector, property))[0])

async function listenerCount(page) {
  const session = await page.context().newCDPSession(page)
  const { result } = await session.send("Runtime.evaluate", { expression: "window" })
  const { listeners } = await session.send("DOMDebugger.getEventListeners", {
    objectId: result.objectId,
  })
  return listeners.filter(({ type }) => /^(scroll|resize|pointermove)$/.test(type)).length
}

test("the entry is no larger than shine.js", () => {
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(2945)
})

test.each([
  [500, 550, "#2060d0"],
  [205, 150, "oklch(0.628 0.2577 29.23)"],
])("it draws the formula at once, for a light at %d, %d", async (x, y, color) => {
  const page = await pageWith()
  const css = await page.evaluate(
    ([x, y, color]) => {
      shine(el, { light: createLight({ x, y, intensity: 2 }), color })
      return getComputedStyle(el).boxShadow
    },
    [x, y, color],
  )
  const [dx, dy] = [x - 200, y - 150]
  const expected = Array.from({ length: 8 }, (_, i) => ({
    x: expect.closeTo(-dx * 0.15 * (i / 8) ** 1.8, 0.9),
    y: expect.closeTo(-dy * 0.15 * (i / 8) ** 1.8, 0.9),
    blur: expect.closeTo((Math.max(32, Math.hypot(dx, dy)) * 40 * (i / 8) ** 1.4) / 512, 0.9),
    opacity: expect.closeTo(2 * 0.1 * (1 - (i / 8) ** 1.2), 2),
    color: color.startsWith("#") ? color : "#ff0000",
  }))
  expect(parseShadow(css)).toMatchObject(expected)
})

test("it picks the property from the element, and keeps other filters", async () => {
  const page = await pageWith(
    `<h1>Hi</h1><img style="filter:grayscale(1) drop-shadow(0 1px red)"><p style="background:#eee">Card</p><b>Hi</b>`,
  )
  await page.evaluate(() => {
    const light = createLight({ x: 0, y: 0 })
    for (const each of document.querySelectorAll("h1,img,p")) shine(each, { light })
    shine(document.querySelector("b"), { light, kind: "box" })
  })
  expect(await readLayers(page, "h1", "text-shadow")).toHaveLength(8)
  expect((await getComputedValues(page, "img", "filter"))[0]).toMatch(
    /^grayscale\(1\)( drop-shadow\(rgba\(0, 0, 0,.*?px\)){3}$/,
  )
  expect(
    (await getComputedValues(page, "h1,img,p,b")).map((css) => parseShadow(css).length),
  ).toEqual([0, 0, 8, 8])
})

test("it follows the light, shared settings, scrolling and resizing, unless paused", async () => {
  const page = await pageWith(`<div id="el" style="${BOX};left:50%"></div>`)
  const outermostAfter = async (change) => {
    await change
    await waitForFrames(page)
    return (await readLayers(page)).at(-1)
  }
  await page.evaluate(() => {
    window.light = createLight({ x: 740, y: 150, settings: { steps: 2, offset: 1, offsetPow: 1 } })
    window.handle = shine(el, { light })
  })
  expect(await outermostAfter(page.evaluate(() => light.set({ x: 540 })))).toMatchObject({
    x: 100,
    y: 0,
  })
  expect(await outermostAfter(page.evaluate(() => scrollTo(0, 50)))).toMatchObject({ y: -25 })
  expect(await outermostAfter(page.setViewportSize({ width: 1080, height: 800 }))).toMatchObject({
    x: 50,
  })
  expect(
    await outermostAfter(page.evaluate(() => [handle.pause(), light.set({ x: 640 })])),
  ).toMatchObject({ x: 50 })
  expect(await outermostAfter(page.evaluate(() => handle.resume()))).toMatchObject({ x: 0 })
  await outermostAfter(page.evaluate(() => light.set({ settings: { steps: 3 } })))
  expect(await readLayers(page)).toHaveLength(3)
  await page.evaluate(() => handle.set({ steps: 5 }))
  expect(await readLayers(page)).toHaveLength(5)
})

test("a frame reads before it writes, skips what is off screen, and does not run on an idle page", async () => {
  const page = await pageWith(
    `<div style="${BOX}"></div><div style="${BOX}"></div><div style="${BOX};top:3000px"></div>`,
  )
  await page.evaluate(() => {
    const light = createLight({ x: 0, y: 0 })
    for (const each of document.querySelectorAll("div")) shine(each, { light })
    window.calls = []
    window.requestUncounted = requestAnimationFrame.bind(window)
    for (const [owner, method, name] of [
      [window, "requestAnimationFrame", "frame"],
      [Element.prototype, "getBoundingClientRect", "read"],
    ]) {
      const original = owner[method]
      owner[method] = function (...args) {
        calls.push(name)
        return original.apply(this, args)
      }
    }
    for (const each of document.querySelectorAll("div")) {
      const style = new Proxy({}, { set: () => calls.push("write") })
      Object.defineProperty(each, "style", { value: style })
    }
    for (let x = 1; x < 50; x++) light.set({ x })
  })
  await page.waitForFunction(() => calls.includes("write"), null, { polling: 50 })
  // A loop would have asked for another frame in each of these.
  await page.evaluate(async () => {
    for (let i = 0; i < 10; i++) await new Promise(requestUncounted)
  })
  expect(await page.evaluate(() => calls)).toEqual([
    "frame",
    "read",
    "read",
    "read",
    "write",
    "write",
  ])
})

test("destroying restores the element, and leaves no listener", async () => {
  const page = await pageWith(
    `<h1 id="el">A <em>b</em></h1><div style="box-shadow: red 0px 9px;"></div>`,
  )
  const [html, listeners] = [await page.innerHTML("body"), await listenerCount(page)]
  await page.evaluate(() => {
    const light = createLight({ x: 0, y: 0, followPointer: true })
    window.handle = [
      shine(el, { light, letters: true }),
      shine(document.querySelector("div"), { light, kind: "drop" }),
    ]
  })
  expect(await listenerCount(page)).toBeGreaterThan(listeners)
  await page.mouse.move(50, 50)
  await page.evaluate(() =>
    handle.forEach((each) => [each.destroy(), each.refresh(), each.resume()]),
  )
  await waitForFrames(page)
  expect(await page.innerHTML("body")).toBe(html)
  expect(await listenerCount(page)).toBe(listeners)
})

test("a shadow that the page sets under the light is the one that stays", async () => {
  const page = await pageWith()
  await page.evaluate(() => {
    const handle = shine(el, { light: createLight({ x: 0, y: 0 }) })
    el.style.boxShadow = "0 3px blue"
    handle.refresh()
    handle.destroy()
  })
  expect(await getComputedValues(page, "#el")).toEqual(["rgb(0, 0, 255) 0px 3px 0px 0px"])
})

test("letters keep emoji and accents whole, stay text, and are read as words", async () => {
  const page = await pageWith(`<h1 id="el">e\u0301 👩‍👩‍👧&lt;b&gt;</h1>`)
  await page.evaluate(
    () => void (window.handle = shine(el, { light: createLight({ x: 0, y: 300 }), letters: true })),
  )
  const letters = "[aria-hidden] > span"
  expect(await page.locator(letters).allTextContents()).toEqual(["e\u0301", "👩‍👩‍👧", "<", "b", ">"])
  expect(new Set(await getComputedValues(page, letters, "text-shadow")).size).toBe(5)
  expect(await page.locator("h1").ariaSnapshot()).toContain('heading "e\u0301 👩‍👩‍👧<b>"')

  await page.evaluate(() => [(el.textContent = "new"), handle.refresh()])
  expect(await page.locator(letters).allTextContents()).toEqual(["n", "e", "w"])
})

test.each([
  ["no-preference", 8],
  ["reduce", 1],
])(
  "the built shadow waits for the pointer; with motion %s it then has %d layers",
  async (reducedMotion, count) => {
    const page = await pageWith(undefined, { reducedMotion })
    await page.evaluate(() => void shine(el, { light: createLight({ followPointer: true }) }))
    await waitForFrames(page)
    expect(await getComputedValues(page, "#el")).toEqual([BUILT])
    await page.mouse.move(400, 20)
    await waitForFrames(page)
    expect(await readLayers(page)).toHaveLength(count)

    await page.emulateMedia({ reducedMotion: "reduce" })
    await waitForFrames(page)
    expect(await getComputedValues(page, "#el")).toEqual([BUILT])
  },
)

test.each([
  [{ color: "red, 0 0 9px blue" }, "color is red, 0 0 9px blue, but must be a CSS colour"],
  [{ steps: 65 }, "steps is 65, but must be 1 to the limit of 64"],
  [{ blur: -1 }, "blur is -1"],
  [{ light: null }, "light is null"],
])("%j is refused", async (options, message) => {
  const page = await pageWith()
  await expect(
    page.evaluate((more) => shine(el, { light: createLight(), ...more }), options),
  ).rejects.toThrow(message)
  expect(await getComputedValues(page, "#el")).toEqual([BUILT])
})

test("useShine renders on a server", () => {
  const light = createOnServer({ followPointer: true })
  const Title = () => createElement("h1", { ref: useShine({ light }) }, "Hi")
  expect(renderToString(createElement(Title))).toBe("<h1>Hi</h1>")
})

test("useShine survives strict mode, new text and unmounting", async () => {
  const { page, errors } = await open()
  await page.setContent('<div id="el"></div>')
  const app = `import React from "react"
    import { flushSync } from "react-dom"
    import { createRoot } from "react-dom/client"
    import { createLight } from "gatsby-plugin-smooth-shadow/light"
    import { useShine } from "gatsby-plugin-smooth-shadow/react"
    const light = createLight({ x: 0, y: 0 })
    const Title = ({ text }) => <h1 ref={useShine({ light, letters: true }, [text])}>{text}{"!"}</h1>
    const root = createRoot(el)
    window.render = (text) => flushSync(() => root.render(<React.StrictMode>{text && <Title text={text} />}</React.StrictMode>))`
  await page.addScriptTag({ content: bundle(app, "development") })
  for (const text of ["ab", "c", null]) {
    await page.evaluate((text) => render(text), text)
    await waitForFrames(page)
    expect(await page.locator("[aria-hidden] > span").allTextContents()).toEqual(
      text ? [...text, "!"] : [],
    )
  }
  expect(await listenerCount(page)).toBe(0)
  expect(errors).toEqual([])
})

test.each([18, 19])(
  "in React %d, one ref lights several elements as they come and go",
  async (major) => {
    const folder = createScratchFolder({ "package.json": {} })
    await run(`npm install --prefer-offline --no-audit react@${major} react-dom@${major}`, folder)
    const alias = Object.fromEntries(
      ["react", "react-dom"].map((name) => [name, `${folder}/node_modules/${name}`]),
    )
    const { page, errors } = await open()
    await page.setContent('<div id="el"></div>')
    const app = `import React from "react"
    import { flushSync } from "react-dom"
    import { createRoot } from "react-dom/client"
    import { createLight } from "gatsby-plugin-smooth-shadow/light"
    import { useShine } from "gatsby-plugin-smooth-shadow/react"
    const light = createLight({ x: 0, y: 0 })
    function List({ keys, steps, off }) {
      const [ref, other] = [useShine({ light, steps }), useShine({ light, steps: 5 })]
      return [...keys].map((key) => <p key={key} ref={off ? null : key === keys.at(-1) && steps === 4 ? other : ref} style={{ boxShadow: "0 9px red" }} />)
    }
    const root = createRoot(el)
    window.major = parseInt(React.version)
    window.render = (props) => flushSync(() => root.render(<React.StrictMode><List {...props} /></React.StrictMode>))`
    await page.addScriptTag({ content: bundle(app, "development", alias) })
    expect(await page.evaluate("major")).toBe(major)
    for (const [props, layerCounts] of [
      [{ keys: "abc", steps: 2 }, [2, 2, 2]],
      [{ keys: "ac", steps: 2 }, [2, 2]],
      [{ keys: "cd", steps: 2 }, [2, 2]],
      [{ keys: "cd", steps: 4 }, [4, 5]],
      [{ keys: "cde", steps: 4 }, [4, 4, 5]],
      [{ keys: "cde", steps: 4, off: true }, [1, 1, 1]],
    ]) {
      await page.evaluate((props) => render(props), props)
      await waitForFrames(page)
      expect((await getComputedValues(page, "p")).map((css) => parseShadow(css).length)).toEqual(
        layerCounts,
      )
    }
    expect(await listenerCount(page)).toBe(0)
    expect(errors).toEqual([])
  },
)

test.each([
  ["import", (entry, names) => `import { ${names} } from "${entry}"`],
  ["require", (entry, names) => `const { ${names} } = require("${entry}")`],
])("with %s, useShine follows its light and gives back the latest style", async (_, load) => {
  const { page } = await open()
  await page.setContent('<div id="el"></div>')
  const app = `import React from "react"
    import { flushSync } from "react-dom"
    import { createRoot } from "react-dom/client"
    ${load("gatsby-plugin-smooth-shadow/light", "createLight")}
    ${load("gatsby-plugin-smooth-shadow/react", "useShine")}
    window.light = createLight({ x: 0, y: 0, followPointer: true })
    const Card = ({ boxShadow }) => <p ref={useShine({ light }, [boxShadow])} style={{ boxShadow }} />
    const root = createRoot(el)
    for (const css of ["0 1px blue", "0 9px red"]) flushSync(() => root.render(<Card boxShadow={css} />))`
  await page.addScriptTag({ content: bundle(app) })
  for (const [x, direction] of [
    [0, 1],
    [1280, -1],
  ]) {
    await page.evaluate((x) => light.set({ x }), x)
    await waitForFrames(page)
    expect(Math.sign((await readLayers(page, "p"))[7].x)).toBe(direction)
  }
  await page.emulateMedia({ reducedMotion: "reduce" })
  await waitForFrames(page)
  expect(await getComputedValues(page, "p")).toEqual([BUILT])
})

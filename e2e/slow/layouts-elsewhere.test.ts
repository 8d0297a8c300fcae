import { once } from "node:events"
import { createServer } from "node:http"
import { json as readJson } from "node:stream/consumers"
import { WAIT_UNTIL_IDLE } from "../../harness/sites/auto-site"
import { runAsBuild } from "../../harness/unit/run-as-build"
import { startLayoutServer } from "../../harness/layouts/layout-server"
import { openInFirefox, openInWebKit } from "../../harness/browser/other-browsers"
import { describePage, READ_PAGE } from "../../harness/browser/painted-shadows"
import { CASES, expandExpected } from "../layouts/cases"

// Neither browser can be driven as Chromium is. So one page opens each layout in a frame, and posts what it finds.

runAsBuild()

const LAYOUTS = Object.values(CASES).flat()
const UNDECIDED = "none (undecided)"

async function runInPage(layouts, readPage, waitUntilIdle, reportUrl) {
  const frame = document.querySelector("iframe")
  const settle = () => waitUntilIdle(frame.contentWindow)
  const results = []
  /** The alt texts of the pictures that this browser reports as near the screen, whatever the script does. */
  const findNear = (page) =>
    new Promise((resolve) => {
      const margins = { root: page, rootMargin: "100000px", scrollMargin: "100000px" }
      const observer = new page.defaultView.IntersectionObserver((records) => {
        observer.disconnect()
        resolve(records.filter((each) => each.isIntersecting).map(({ target }) => target.alt))
      }, margins)
      for (const image of page.images) observer.observe(image)
      if (!page.images.length) resolve([])
    })
  for (const { url, change } of layouts) {
    await new Promise((onload) => Object.assign(frame, { onload, src: url }))
    await settle()
    if (change) {
      await frame.contentWindow.eval(change)
      await settle()
    }
    const page = frame.contentDocument
    results.push({ pictures: readPage(page), near: await findNear(page) })
  }
  await fetch(reportUrl, { method: "POST", mode: "no-cors", body: JSON.stringify(results) })
}

describe.each([
  ["Firefox", openInFirefox],
  ["WebKit", openInWebKit],
])("in %s", (browserName, open) => {
  let results

  beforeAll(async () => {
    const [server, inbox] = [await startLayoutServer(), createServer().listen(0, "127.0.0.1")]
    await once(inbox, "listening")
    const layouts = []
    for (const each of LAYOUTS) layouts.push({ url: await server.add(each), change: each.change })
    const reportUrl = `http://127.0.0.1:${inbox.address().port}`
    const runner = await server.add({
      html: '<iframe width="1280" height="800"></iframe><script src="/run.js"></script>',
      files: {
        "run.js": `(${runInPage})(${JSON.stringify(layouts)}, ${READ_PAGE}, ${WAIT_UNTIL_IDLE}, "${reportUrl}")`,
      },
    })
    const report = once(inbox, "request", { signal: AbortSignal.timeout(400_000) })
    const browser = await open(runner, { width: 1400, height: 900 })
    try {
      results = await readJson((await report)[0])
    } finally {
      await browser.close()
      server.close()
      inbox.close().closeAllConnections()
    }
  })

  test.each(LAYOUTS.map((each, index) => [each.name, each, index]))("%s", (_, layout, index) => {
    const { pictures, near } = results[index]
    const shadows = describePage(pictures, true)
    const expected = { ...expandExpected(layout, shadows) }
    // WebKit has no `scrollMargin`, so a picture that a box clips away may wait until it shows.
    for (const alt of Object.keys(shadows)) {
      const isWaiting = shadows[alt] === UNDECIDED && !near.includes(alt)
      if (browserName === "WebKit" && isWaiting && near.length) expected[alt] = UNDECIDED
    }
    expect(shadows).toEqual(expected)
  })
})

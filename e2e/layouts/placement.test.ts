import { readShadowsAround } from "../../harness/auto-site"
import { withLayouts } from "../../harness/with-layouts"

const show = withLayouts()

test("a card that its picture fills casts the picture's shadow", async () => {
  const { page } = await show({
    css: ".card { width: 200px; margin: 40px; box-shadow: 0 2px 8px gray }",
    html: '<div class="card"><Picture alt="a" /></div>',
  })
  expect(await readShadowsAround(page)).toEqual({ a: "card box #182868" })
})

import { resolve } from "node:path"
import { createFakeGatsby } from "../../../../../harness/unit/fake-gatsby"
import { runAsBuild } from "../../../../../harness/unit/run-as-build"
import { createBuildState } from "../state"
import { deployAnalyses } from "./deployed"
import { getCacheKey } from "./key"
import { getAnalysis, getRequestedAnalysis, UNREADABLE } from "./request"

runAsBuild()

const red = {
  digest: "red",
  name: "red.png",
  source: { path: resolve("e2e/fixtures/images/one-pixel.png") },
}
const missing = (name) => ({ digest: name, name, source: { path: `/missing/${name}` } })

test("images with the same content share one job, and the next run reads the cache", async () => {
  const api = createFakeGatsby()
  const analyses = await Promise.all([getAnalysis(api, red), getAnalysis(api, { ...red })])
  analyses.push(await getAnalysis({ ...api, state: createBuildState() }, red))
  expect(analyses.map(({ colors }) => colors.dominantColor)).toEqual(Array(3).fill("#c82828"))
  expect(api.jobs).toHaveLength(1)
})

test("a damaged cache entry is analysed again", async () => {
  const api = createFakeGatsby()
  await api.cache.set(getCacheKey("red"), { colors: "red" })
  expect((await getAnalysis(api, red)).colors.dominantColor).toBe("#c82828")
})

test("the placeholder can share only an analysis that has been requested", async () => {
  const api = createFakeGatsby()
  expect(await getRequestedAnalysis(api, "red")).toBeUndefined()
  const analysis = await getAnalysis(api, red)
  expect(await getRequestedAnalysis(api, "red")).toBe(analysis)
})

test("an unreadable image is grey, is reported once, and is not cached", async () => {
  const api = createFakeGatsby()
  expect(await getAnalysis(api, missing("a.png"))).toBe(UNREADABLE)
  expect(await getAnalysis(api, missing("a.png"))).toBe(UNREADABLE)
  expect(api.logs).toEqual([expect.stringMatching(/^warn .*cannot read a\.png: ENOENT/)])
  expect(await api.cache.get(getCacheKey("a.png"))).toBeUndefined()
})

test("onError: fail stops a build, but not a deferred page", async () => {
  const api = createFakeGatsby()
  await expect(getAnalysis(api, missing("b.png"), "fail")).rejects.toThrow("cannot read b.png")
  delete process.env.gatsby_executing_command
  expect(await getAnalysis(api, missing("b.png"), "fail")).toBe(UNREADABLE)
})

test("a readable fallback replaces an unreadable image, with no warning", async () => {
  const api = createFakeGatsby()
  const { colors } = await getAnalysis(api, { ...missing("c.png"), fallback: async () => red })
  expect([colors.dominantColor, api.logs]).toEqual(["#c82828", []])
})

test("no fallback is tried when the host is down", async () => {
  const api = createFakeGatsby()
  api.actions.createJobV2 = async () => ({ failure: "timed out", isHostDown: true })
  const fallback = jest.fn()
  expect(await getAnalysis(api, { ...missing("d.png"), fallback })).toBe(UNREADABLE)
  expect(fallback).not.toHaveBeenCalled()
})

test("a deferred page uses the deployed analysis, and runs no job", async () => {
  const api = createFakeGatsby()
  await deployAnalyses(api, { [getCacheKey("e.png")]: { format: "deployed" } })
  delete process.env.gatsby_executing_command
  expect([await getAnalysis(api, missing("e.png")), api.jobs]).toEqual([{ format: "deployed" }, []])
})

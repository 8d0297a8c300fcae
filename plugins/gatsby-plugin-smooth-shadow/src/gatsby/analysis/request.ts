import { randomUUID } from "node:crypto"
import { join } from "node:path"
import { NEUTRAL, createSolidColors, type ImageColors } from "../../color/image-colors"
import { getMessage } from "../../input/errors"
import { isRecord } from "../../input/rules"
import { changesColors } from "../../shadow/display/view"
import { isBuildTime } from "../internals/run"
import { PLUGIN, type Options } from "../settings/options"
import type { Api } from "../state"
import { findDeployedAnalysis } from "./deployed"
import { createDigest } from "./digest"
import type { Image, Source } from "./image"
import type { Failure, JobArgs, JobResult } from "./jobs"
import { isAnalysis, getCacheKey, type Analysis } from "./key"
import { findSharpFolders } from "./site-sharp"

function isSuccess(result: unknown): result is Analysis | { showsWholeImage: true } {
  return isAnalysis(result) || (isRecord(result) && result.showsWholeImage === true)
}

async function runJob({ actions, cache }: Api, args: JobArgs): Promise<JobResult> {
  // With `inputPaths`, Gatsby would hash every image again at the start of every warm build.
  const job = {
    name: "ANALYZE_IMAGE",
    inputPaths: [],
    outputDir: cache.directory,
    args: { ...args },
  }
  return (await actions.createJobV2(job)) as JobResult
}

async function readCacheOrRunJob(
  api: Api,
  { digest, view }: Image,
  source: Source,
): Promise<JobResult> {
  const key = getCacheKey(digest, view)
  const stored: unknown = await api.cache.get(key).catch(() => undefined)
  if (isSuccess(stored)) return stored

  const copyPath =
    "url" in source
      ? join(api.cache.directory, `${createDigest(Buffer.from(digest))}.copy`)
      : undefined
  const sharpFolders = (api.state.sharpFolders ??= findSharpFolders(api))
  const args = { source, digest, view, key, copyPath, sharpFolders }
  let result = await runJob(api, args)
  // Gatsby caches a job's result across builds, so a failure is confirmed by running the job again.
  if (!isSuccess(result)) result = await runJob(api, { ...args, attempt: randomUUID() })
  // A deployed function may have a read-only cache.
  if (isSuccess(result)) await api.cache.set(key, result).catch(() => undefined)
  return result
}

async function requestAnalysis(api: Api, image: Image, source: Source): Promise<JobResult> {
  const key = getCacheKey(image.digest, image.view)
  const earlier = api.state.requests.get(key)
  if (earlier && isSuccess(await earlier)) return earlier

  // If a file with the same content has failed, this one is tried too, so that each gets its own warning.
  const pending = readCacheOrRunJob(api, image, source).catch((error: unknown): JobResult => ({
    failure: getMessage(error),
    shouldWarn: true,
  }))
  api.state.requests.set(key, pending)
  return pending
}

/** Returns the analysis of the uncropped image, if a `smoothShadow` field of this process has requested it. */
export async function getRequestedAnalysis(
  api: Api,
  digest: string,
): Promise<Analysis | undefined> {
  const result = await api.state.requests.get(getCacheKey(digest))
  return isAnalysis(result) ? result : undefined
}

function colorsToAnalysis(colors: ImageColors): Analysis {
  return { colors, format: "none", suitsShadow: true }
}

export const UNREADABLE: Analysis = {
  ...colorsToAnalysis({ ...createSolidColors(NEUTRAL), transformed: true }),
  suitsShadow: false,
}

/** Uses the analysis of the whole picture wherever the view shows just that, so that many views share one decode. */
async function analyzeInView(api: Api, image: Image, source: Source): Promise<Analysis | Failure> {
  const { view = {} } = image
  const analyzeWhole = (): Promise<Analysis | Failure> =>
    requestAnalysis(api, { ...image, view: undefined }, source) as Promise<Analysis | Failure>
  if (!changesColors(view)) {
    const whole = await analyzeWhole()
    const isCropped = view.crop && isAnalysis(whole) && whole.isTurned
    if (!isCropped) return whole
  }
  const result = await requestAnalysis(api, image, source)
  return "showsWholeImage" in result ? analyzeWhole() : result
}

/** If no fallback can be read either, the failure is that of the image itself. */
async function analyzeWithFallbacks(api: Api, image: Image): Promise<Analysis | Failure> {
  if ("colors" in image.source) return colorsToAnalysis(image.source.colors)
  const result = await analyzeInView(api, image, image.source)
  if (isAnalysis(result) || result.isHostDown || !isBuildTime()) return result
  const next = await image.fallback?.()
  const second = next && (await analyzeWithFallbacks(api, { ...next, view: image.view }))
  return isAnalysis(second) ? second : result
}

/** For an image that cannot be read, this warns and returns `undefined`. */
export async function analyzeOrWarn(
  api: Api,
  image: Image,
  onError: Options["onError"] = "warn",
): Promise<Analysis | undefined> {
  const result = await analyzeWithFallbacks(api, image)
  if (isAnalysis(result)) return result

  const problem = `cannot read ${image.name}: ${result.failure}`
  if (onError === "fail") throw new Error(problem)
  if (result.shouldWarn)
    api.reporter.warn(
      `${PLUGIN}: ${problem}. Its shadow is neutral, or left out under auto and in posts.`,
    )
  return undefined
}

/** For an image that cannot be read, this returns `UNREADABLE`, which gives a grey shadow. */
export async function getAnalysis(
  api: Api,
  image: Image,
  onError: Options["onError"],
): Promise<Analysis> {
  // A deferred page must not answer with a 500, whatever `onError` says.
  const analysis = isBuildTime()
    ? await analyzeOrWarn(api, image, onError)
    : (findDeployedAnalysis(api, image) ?? (await analyzeOrWarn(api, image)))
  return analysis ?? UNREADABLE
}

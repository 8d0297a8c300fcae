import type { BuildArgs } from "gatsby"
import { deployAnalyses } from "../analysis/deployed"
import type { Image } from "../analysis/image"
import { getCacheKey } from "../analysis/key"
import { analyzeOrWarn } from "../analysis/request"
import type { Feature } from "../features/feature"
import type { Api } from "../state"
import { readDeferredQueries } from "./queries"

/** Analyses, ahead of their first request, the images that deferred pages may show. */
export async function prepareDeferredPages(
  api: Api<BuildArgs>,
  features: Feature[],
): Promise<void> {
  const queries = readDeferredQueries(api)
  const images = new Map<string, Image>()
  for (const feature of features) {
    for (const image of (await feature.listDeferredImages?.(api, queries)) ?? [])
      images.set(getCacheKey(image.digest, image.view), image)
  }
  if (!images.size) return
  const analyses = Array.from(images, async ([key, image]) => {
    const analysis = await analyzeOrWarn(api, image)
    return analysis ? [[key, analysis] as const] : []
  })
  await deployAnalyses(api, Object.fromEntries((await Promise.all(analyses)).flat()))
}

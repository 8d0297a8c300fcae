import { setTimeout as sleep } from "node:timers/promises"
import { isBuilding } from "../../internals/run"
import { lanes } from "../lanes"
import { DownloadFailure } from "./failure"
import { get, type HeadersFor } from "./get"
import { unlessHostIsDown } from "./hosts"

/** Before each further try at a busy or unreachable server, in ms. */
const PAUSES = [1000, 2000]
const LONGEST_RETRY_AFTER = 30_000

const inTurn = lanes(16)

export let allowDownloads: (headersFor: HeadersFor) => void
/** A job that a killed run left behind starts again before source plugins have set their headers. */
const allowed = new Promise<HeadersFor>((resolve) => (allowDownloads = resolve))

async function withRetries(url: URL, [pause, ...pauses] = PAUSES): Promise<Buffer> {
  try {
    return await get(url, await allowed)
  } catch (error) {
    if (!pause || !(error instanceof DownloadFailure) || error.blame !== "passing") throw error
    await sleep(Math.max(pause, Math.min(error.retryAfter, LONGEST_RETRY_AFTER)))
    return withRetries(url, pauses)
  }
}

/** A file keeps its lane until `use` is done with it, which bounds how many are in memory. */
export async function withDownload<T>(
  address: string,
  use: (bytes: Buffer) => Promise<T>,
): Promise<T> {
  if (!isBuilding()) throw new Error("the build did not fetch it")
  const url = new URL(address)
  return inTurn(async () => use(await unlessHostIsDown(url.host, () => withRetries(url))))
}

import { readFile } from "node:fs/promises"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { extname, join, normalize } from "node:path"

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".svg": "image/svg+xml",
  ".json": "application/json",
}

/** Serves a folder on a free port of the loopback address. A query such as `?vary=accept` sets that header. */
export async function serveFolder(folder: string): Promise<{ url: string; close(): void }> {
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? "/", "http://localhost")
    const path = decodeURIComponent(pathname)
    for (const name of ["vary", "cache-control"])
      if (searchParams.has(name)) response.setHeader(name, searchParams.get(name)!)
    const file = join(folder, normalize(path), path.endsWith("/") ? "index.html" : "")
    const body = await readFile(file).catch(() => undefined)
    const type = TYPES[extname(file)] ?? "application/octet-stream"
    response
      .writeHead(body ? 200 : 404, { "content-type": type, "access-control-allow-origin": "*" })
      .end(body)
  })
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve))
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  }
}

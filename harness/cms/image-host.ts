import { once } from "node:events"
import { readFileSync } from "node:fs"
import type { IncomingMessage, ServerResponse } from "node:http"
import { createServer } from "node:https"
import type { AddressInfo } from "node:net"
import { join } from "node:path"
import sharp from "sharp"
import { run, type Env } from "../process"
import { createScratchFolder } from "../scratch"

export type Route = (response: ServerResponse, url: URL, request: IncomingMessage) => unknown

export interface Host {
  /** `127.0.0.1` and the port. */
  address: string
  /** By path. A test may change them between builds. */
  routes: Record<string, Route>
  /** The path and query of each request since the last call. */
  takeRequests(): string[]
  /** Makes a Node process trust the host. */
  env: Env
  close(): void
}

/** An HTTPS server on the loopback address, since source plugins take no other scheme. */
export async function startHost(): Promise<Host> {
  const folder = createScratchFolder()
  await run(
    "openssl req -x509 -newkey rsa:2048 -nodes -days 1 -keyout key.pem -out cert.pem -subj /CN=loopback -addext subjectAltName=IP:127.0.0.1",
    folder,
  )
  const [key, cert] = ["key.pem", "cert.pem"].map((name) => readFileSync(join(folder, name)))
  const routes: Host["routes"] = {}
  const requests: string[] = []
  const server = createServer({ key, cert }, (request, response) => {
    const url = new URL(request.url ?? "/", "https://127.0.0.1")
    requests.push(url.pathname + url.search)
    if (url.pathname in routes) routes[url.pathname](response, url, request)
    else response.writeHead(404).end()
  }).listen(0, "127.0.0.1")
  await once(server, "listening")
  return {
    address: `127.0.0.1:${(server.address() as AddressInfo).port}`,
    routes,
    takeRequests: () => requests.splice(0),
    env: { NODE_EXTRA_CA_CERTS: join(folder, "cert.pem") },
    close: () => server.close().closeAllConnections(),
  }
}

/** As an image CDN answers `?w=` and `?h=`: no larger than those, in the source's format. */
export function resizeLikeCdn(bytes: Buffer, { searchParams }: URL): Promise<Buffer> | Buffer {
  const [width, height] = ["w", "h"].map((name) => Number(searchParams.get(name)) || undefined)
  return (width ?? height)
    ? sharp(bytes).resize(width, height, { fit: "inside" }).toBuffer()
    : bytes
}

export function servePicture(bytes: Buffer): Route {
  return async (response, url) => response.end(await resizeLikeCdn(bytes, url))
}

export function serveJson(body: (url: URL) => object): Route {
  return (response, url) =>
    response.setHeader("content-type", "application/json").end(JSON.stringify(body(url)))
}

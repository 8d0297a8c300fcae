import { readFileSync } from "node:fs"
import { join } from "node:path"
import { eventually, findFreePort, run, start } from "../process"
import { createScratchFolder } from "../scratch"

// Playwright drives only its own builds of these two, which do not come from the registry.

export interface Size {
  width: number
  height: number
}

/** Firefox calls its maker's servers as it starts. These settings leave it no way out. */
function createOfflineProfile(closedPort: number): string {
  const settings = {
    "network.dns.disabled": true,
    "network.trr.mode": 5,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "network.proxy.type": 1,
    "network.proxy.socks": "127.0.0.1",
    "network.proxy.socks_port": closedPort,
    "network.proxy.socks_remote_dns": true,
    "network.proxy.allow_bypass": false,
    "network.proxy.failover_direct": false,
  }
  const lines = Object.entries(settings).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  )
  return createScratchFolder({ "user.js": lines.join("\n") })
}

export async function captureInFirefox(url: string, { width, height }: Size): Promise<Buffer> {
  const profile = createOfflineProfile(await findFreePort())
  const file = join(profile, "page.png")
  await run(
    `firefox-esr --headless --profile . --window-size ${width},${height} --screenshot '${file}' '${url}'`,
    profile,
    { HOME: profile },
  )
  return readFileSync(file)
}

export async function openInFirefox(
  url: string,
  { width, height }: Size,
): Promise<{ close(): Promise<void> }> {
  const profile = createOfflineProfile(await findFreePort())
  const command = `firefox-esr --headless --profile . --window-size ${width},${height} '${url}'`
  const firefox = start(command, profile, { HOME: profile })
  return { close: () => firefox.kill() }
}

interface WebKitPage {
  /** The picture may be larger than the size that was asked for. */
  capture(): Promise<Buffer>
  close(): Promise<void>
}

export async function openInWebKit(url: string, { width, height }: Size): Promise<WebKitPage> {
  const [port, home] = [await findFreePort(), createScratchFolder()]
  const frame = { width: width + 200, height: height + 200 }
  const driver = start(
    `xvfb-run -a -s '-screen 0 ${frame.width}x${frame.height}x24' WebKitWebDriver --port=${port}`,
    home,
    { HOME: home },
  )
  async function command<T>(path: string, body?: object): Promise<T> {
    const request = body && { method: "POST", body: JSON.stringify(body) }
    const response = await fetch(`http://127.0.0.1:${port}${path}`, request)
    const { value } = (await response.json()) as { value: T }
    if (!response.ok) throw new Error(`${path}: ${JSON.stringify(value)}\n${driver.output()}`)
    return value
  }
  try {
    await eventually(() => command("/status"), 60)
    const { sessionId } = await command<{ sessionId: string }>("/session", { capabilities: {} })
    await command(`/session/${sessionId}/window/rect`, frame)
    await command(`/session/${sessionId}/url`, { url })
    // The driver answers before the first paint, when a screenshot would still be blank.
    await command(`/session/${sessionId}/execute/async`, {
      script: "requestAnimationFrame(() => requestAnimationFrame(arguments[0]))",
      args: [],
    })
    return {
      capture: async () =>
        Buffer.from(await command<string>(`/session/${sessionId}/screenshot`), "base64"),
      close: () => driver.kill("SIGTERM"),
    }
  } catch (error) {
    await driver.kill("SIGTERM")
    throw error
  }
}

export async function captureInWebKit(url: string, size: Size): Promise<Buffer> {
  const page = await openInWebKit(url, size)
  return page.capture().finally(page.close)
}

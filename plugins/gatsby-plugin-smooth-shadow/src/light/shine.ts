import { createShadowWriter } from "./formula"
import { prefersReducedMotion, setActive, type LitElement, type Viewport } from "./frames"
import type { Light } from "./light"
import { check, resolveSettings, omitUnset, type ShineSettings } from "./settings"
import { createSurface, type StyledElement, type Surface } from "./surface"

export interface ShineOptions extends ShineSettings {
  light: Light
}

export interface Shine {
  /** Changes settings or the light, and draws at once. `undefined` unsets a setting. */
  set(changes: Partial<ShineOptions>): void
  /** Looks at the element again after its content or place has changed, and draws at once. */
  refresh(): void
  /** Stops automatic updates, and leaves the shadow as it is. */
  pause(): void
  resume(): void
  /** Restores the element. */
  destroy(): void
}

/** Elements this many px off screen are drawn too, since their shadows may be on screen. */
const MARGIN = 200

interface Config {
  options: ShineOptions
  /** The light's own settings, as they were when `settings` was made from them. */
  lightSettings?: ShineSettings
  settings: Required<ShineSettings>
}

/** What an element has while the light draws on it. */
interface Drawing {
  surface: Surface
  /** The light's intensity when `writeShadow` was made. */
  intensity: number
  writeShadow: ReturnType<typeof createShadowWriter>
}

function readConfig(options: ShineOptions): Config {
  check(options.light?.set, "light", options.light, "a light from createLight()")
  const lightSettings = options.light.settings
  const settings = resolveSettings({ ...omitUnset(lightSettings), ...omitUnset(options) })
  return { options, lightSettings, settings }
}

/** Returns the old drawing if it is up to date. */
function updateDrawing(
  element: StyledElement,
  { options, settings }: Config,
  old?: Drawing,
): Drawing {
  const { intensity = 1 } = options.light
  if (old?.intensity === intensity) return old
  const surface = old?.surface ?? createSurface(element, settings)
  const writeShadow = createShadowWriter(settings, settings.color, intensity, surface.kind)
  return { surface, intensity, writeShadow }
}

function isNearScreen({ left, right, top, bottom }: DOMRect, { width, height }: Viewport): boolean {
  return Math.min(right, bottom, width - left, height - top) > -MARGIN
}

/** Casts an element's shadow from a light, and keeps it up to date. */
export function shine(element: StyledElement, options: ShineOptions): Shine {
  check(element?.style, "element", element, "an element")
  let config = readConfig({ ...options })
  let drawing: Drawing | undefined
  let isDestroyed = false

  function restore(): void {
    drawing?.surface.restore()
    drawing = undefined
  }

  function configure(next: ShineOptions): void {
    config = readConfig(next)
    lit.light = next.light
    restore()
  }

  function measure(viewport?: Viewport): () => void {
    const { light } = config.options
    if (light.settings !== config.lightSettings) configure(config.options)
    if (light.followPointer && (light.x === undefined || prefersReducedMotion())) return restore

    // The first drawing covers what is off screen too, which would otherwise have no shadow.
    const limit = drawing && viewport
    drawing = updateDrawing(element, config, drawing)
    const { surface, writeShadow } = drawing
    const boxes = surface.targets.map((target) => target.getBoundingClientRect())
    return () =>
      boxes.forEach((box, index) => {
        if (limit && !isNearScreen(box, limit)) return
        const dx = (light.x ?? 0) - (box.left + box.right) / 2
        const dy = (light.y ?? 0) - (box.top + box.bottom) / 2
        surface.draw(surface.targets[index], writeShadow(dx, dy))
      })
  }

  function drawNow(): void {
    const write = measure()
    write()
  }

  const lit: LitElement = { light: options.light, measure }
  const handle: Shine = {
    set(changes) {
      if (isDestroyed) return
      configure({ ...config.options, ...changes })
      drawNow()
    },
    refresh: () => handle.set({}),
    pause: () => setActive(lit, false),
    resume() {
      if (isDestroyed) return
      setActive(lit, true)
      drawNow()
    },
    destroy() {
      isDestroyed = true
      setActive(lit, false)
      restore()
    },
  }
  handle.resume()
  return handle
}

import { redrawUnder } from "./frames"
import { checkNumber, withoutUnset, type ShineSettings } from "./settings"

export interface LightOptions {
  /** From the viewport's left, in px. */
  x?: number
  /** From the viewport's top, in px. */
  y?: number
  /** Multiplies the opacities, from 0 to 100. 1 by default. */
  intensity?: number
  /** Follows the pointer from its first move. Off for visitors who prefer reduced motion. */
  followPointer?: boolean
  /** Settings for every element under this light. An element's own come first. */
  settings?: ShineSettings
}

export interface Light extends Readonly<LightOptions> {
  /** Changes the light, and redraws its elements in the next frame. */
  set(changes: LightOptions): void
}

/** A light, which touches no DOM until something is under it, and is so safe on a server. */
export function createLight(options: LightOptions = {}): Light {
  const light: Light = {
    intensity: 1,
    set(changes) {
      checkNumber("x", changes.x, -1e7, 1e7)
      checkNumber("y", changes.y, -1e7, 1e7)
      checkNumber("intensity", changes.intensity, 0, 100)
      Object.assign(light, withoutUnset(changes))
      redrawUnder(light)
    },
  }
  light.set(options)
  return light
}

export { createLight, type Light, type LightOptions } from "./create-light"
export type { ShineSettings } from "./settings"
export { shine, type Shine, type ShineOptions } from "./shine"

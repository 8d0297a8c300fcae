export { analyzeImage } from "./analyze"
export type { ImageColors } from "../color/image-colors"

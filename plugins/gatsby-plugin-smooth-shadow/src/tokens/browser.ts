// What `…/tokens` gives a browser bundle, which has no files to read.
export { toTokens } from "./write"

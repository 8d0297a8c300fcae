export { readTokens } from "./read"
export { toTokens } from "./write"

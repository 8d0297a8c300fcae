/**
 * What the Babel plugin of gatsby-plugin-image has done with a `StaticImage`, told by the props that it
 * has added. If it has `failed`, it has reported the problem, and the element renders nothing.
 */
export function readImageOutcome(
  hasProp: (name: string) => boolean,
): "ready" | "failed" | "unknown" {
  if (hasProp("__imageData")) return "ready"
  return hasProp("__error") ? "failed" : "unknown"
}

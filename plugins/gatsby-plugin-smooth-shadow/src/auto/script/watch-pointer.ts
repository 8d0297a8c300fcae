import { hasActiveShadow } from "./measure/site-style"
import { ACTIVE, DECISION_ATTRIBUTE, KEPT_ATTRIBUTE } from "../shared/names"
import { entries } from "./pass"

/** Under the pointer or the focus, CSS gives way to the site's shadow. Where that is no special one, ours stays. */
export function keepActiveShadows(): void {
  document.querySelectorAll(`[${DECISION_ATTRIBUTE}~=casts]:is(${ACTIVE})`).forEach((caster) => {
    caster.toggleAttribute(KEPT_ATTRIBUTE, !hasActiveShadow(caster))
  })
}

/** The pictures that were measured under the pointer or the focus, and have since lost it. */
export function listAbandonedPictures(): HTMLElement[] {
  return Array.from(entries.values())
    .filter(({ caster, wasActive }) => wasActive && !caster.matches(ACTIVE))
    .map(({ element }) => element)
}

/** Calls `onMove` before the next paint, once the pointer or the focus has moved to another element. */
export function watchPointer(onMove: () => void): void {
  let frame = 0
  function requestCall(): void {
    cancelAnimationFrame(frame)
    frame = requestAnimationFrame(onMove)
  }
  for (const type of ["mouseover", "mouseout", "focusin", "focusout"])
    addEventListener(type, requestCall, true)
}

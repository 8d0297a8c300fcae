/** Each of these reaches every element whose `:hover`, `:active` or `:focus` it changes, or one inside that. */
const EVENTS = ["mouseenter", "mouseleave", "pointerdown", "pointerup", "focusin", "focusout"]

/** Reports each element that has gained or lost the pointer or the focus. */
export function watchPointer(report: (element: Element) => void): void {
  for (const type of EVENTS)
    document.addEventListener(
      type,
      ({ target }) => target instanceof Element && report(target),
      true,
    )
}

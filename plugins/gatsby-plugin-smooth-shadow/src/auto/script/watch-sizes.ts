/** Gives a function that names the pictures to watch. `onResize` is called when one of them or an ancestor changes its size. */
export function watchSizes(onResize: () => void): (pictures: Set<HTMLElement>) => void {
  /** The first report of each element only gives its size. */
  const hasReported = new Map<Element, boolean>()
  const observer = new ResizeObserver((entries) => {
    if (entries.some(({ target }) => hasReported.get(target))) onResize()
    for (const { target } of entries) hasReported.set(target, true)
  })

  return (pictures) => {
    const boxes = new Set<Element>()
    pictures.forEach((picture) => {
      for (let at: Element | null = picture; at && !boxes.has(at); at = at.parentElement)
        boxes.add(at)
    })
    hasReported.forEach(
      (_, box) => boxes.has(box) || (hasReported.delete(box) && observer.unobserve(box)),
    )
    boxes.forEach(
      (box) => hasReported.has(box) || (hasReported.set(box, false) && observer.observe(box)),
    )
  }
}

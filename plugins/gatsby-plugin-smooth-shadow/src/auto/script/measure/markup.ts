/** Elements with the same tag and first class count as the same markup. */
export function describeMarkup(element: Element): string {
  return `${element.localName}.${element.classList[0]}`
}

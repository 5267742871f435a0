/** Not by `:dir()`, with which `matches` throws before Chrome 120. */
export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** Does not use `:dir()`, which makes `matches` throw before Chrome 120. */
export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** Marks a row that a mount put in the model. A symbol, so that it outlasts copies of a row and clashes with no field. */
export const MOUNTED = Symbol('mounted');

export function isMounted(item: unknown): boolean {
  return !!item && MOUNTED in (item as object);
}

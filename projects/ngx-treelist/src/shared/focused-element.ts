/** The element that has the focus, as seen from a node. A document alone names only the host of a shadow root. */
export function focusedElement(near: Node): Element | null {
  // A server's DOM has no shadow roots, and no focus.
  const root = near.getRootNode?.() as Partial<DocumentOrShadowRoot> | undefined;
  return root?.activeElement ?? (near.ownerDocument ?? (near as Document)).activeElement ?? null;
}

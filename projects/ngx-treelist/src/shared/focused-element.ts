/** The element that has the focus, as seen from a node. A document alone names only the host of a shadow root. */
export function focusedElement(near: Node): Element | null {
  const root = near.getRootNode() as Partial<DocumentOrShadowRoot>;
  return root.activeElement ?? (near.ownerDocument ?? (near as Document)).activeElement;
}

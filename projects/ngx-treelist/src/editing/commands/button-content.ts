const SVG = 'http://www.w3.org/2000/svg';

/** What a command adds to its button. */
export interface ButtonContent {
  /** SVG path data. */
  readonly path?: string;
  /** The classes of an icon font. */
  readonly iconClass?: string;
  readonly label?: string;
  readonly isLabelUnseen: boolean;
}

/**
 * Puts an icon and a label into a button. A directive has no template, and a component could not share its element with
 * Material's. They go last, where hydration passes them over, and the styles put the icon first.
 */
export function drawButtonContent(
  button: HTMLElement,
  { path, iconClass, label, isLabelUnseen }: ButtonContent,
): void {
  const { ownerDocument: document } = button;
  const add = (tag: string, classes: string): HTMLElement => {
    const part = button.appendChild(document.createElement(tag));
    part.className = `tl-face ${classes}`;
    return part;
  };
  if (path || iconClass) {
    const icon = add(path ? 'tl-icon' : 'span', `tl-face-icon ${path ? '' : iconClass}`);
    icon.setAttribute('aria-hidden', 'true');
    if (path) {
      const svg = icon.appendChild(document.createElementNS(SVG, 'svg'));
      svg.setAttribute('viewBox', '0 0 16 16');
      svg.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', path);
    }
  }
  if (label) add('span', `tl-button-label${isLabelUnseen ? ' tl-unseen' : ''}`).textContent = label;
}

export function removeButtonContent(button: HTMLElement): void {
  for (const part of Array.from(button.children)) if (part.classList.contains('tl-face')) part.remove();
}

/** Whether an element has text that a screen reader would take for its name. A ligature icon's text is hidden from it. */
export function hasSpokenText(node: Node): boolean {
  if (node instanceof Element)
    return (
      node.getAttribute('aria-hidden') !== 'true' &&
      (node.hasAttribute('aria-label') || [...node.childNodes].some(hasSpokenText))
    );
  return node instanceof Text && !!node.data.trim();
}

/** An element: the first that shows, of those that fit every part. */
export interface Target {
  /** The whole text of a cell in its row. */
  row?: string;
  /** The title of its cell's column. */
  column?: string;
  css?: string;
  /** Its whole text or its label. */
  name?: string;
}

export const cell = (row: string, column: string): Target => ({ row, column });
export const button = (name: string, row?: string): Target => ({ css: 'button', name, row });
export const label = (name: string): Target => ({ css: 'label', name });
export const focused: Target = { css: ':focus' };

/** Runs in the page. */
export function inspect({ row, column, css, name, scroll }: Target & { scroll?: boolean }) {
  const textOf = (element: Element) => element.textContent!.replace(/\s+/g, ' ').trim();
  const inside = (parents: ParentNode[], selector: string) =>
    parents.flatMap((parent) => [...parent.querySelectorAll(selector)]);
  const hasText = (element: Element, text: string) =>
    inside([element], '.tl-text, span').some((each) => textOf(each) === text);

  let found: any[] = [document];
  if (row) found = inside(found, 'tl-body tl-row').filter((each) => hasText(each, row));
  if (column) {
    const header = inside([document], '[role="columnheader"]').find((each) => hasText(each, column));
    found = inside(found, `[aria-colindex="${header?.getAttribute('aria-colindex')}"]`);
  }
  if (css) found = inside(found, css);
  const element: HTMLInputElement | undefined = found.find(
    (each) =>
      each.getClientRects().length &&
      (!name || [textOf(each), each.getAttribute('aria-label')].includes(name)),
  );
  if (!element) return null;
  const before = element.getBoundingClientRect();
  const onTop = document.elementFromPoint(before.x + before.width / 2, before.y + before.height / 2);
  if (scroll && !element.contains(onTop)) element.scrollIntoView({ block: 'center' });
  const { x, y, width, height } = element.getBoundingClientRect();
  const { backgroundColor, opacity } = getComputedStyle(element);
  return {
    text: textOf(element),
    value: element.value,
    attributes: Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
    box: { x, y, width, height },
    backgroundColor,
    opacity,
  };
}

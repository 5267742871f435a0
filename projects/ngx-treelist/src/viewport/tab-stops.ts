import { WIDGETS } from '../shared/widgets';

const CELLS = ':is(.tl-row:not(.tl-edited), .tl-band) > .tl-cell';
const STRAY_TAB_STOPS = `${CELLS} :is(${WIDGETS}, [tabindex]):not([tabindex="-1"], .tl-cell [popover] *)`;

/** Keeps the controls in cells out of the tab order, also those that appear or set their `tabindex` later. */
export function removeStrayTabStops(grid: HTMLElement): MutationObserver {
  const removeIn = (part: Node & Partial<Pick<Element, 'querySelectorAll'>>): void => {
    for (const widget of part.querySelectorAll?.<HTMLElement>(STRAY_TAB_STOPS) ?? []) {
      // Being a tab stop may be all that shows it to be a control.
      if (!widget.matches(WIDGETS)) widget.dataset['tlWidget'] = '';
      widget.tabIndex = -1;
    }
  };
  const observer = new MutationObserver((records) => {
    // Only the rows that have changed, since a scroll changes a few in every frame.
    const parts = records.flatMap(
      ({ target, addedNodes }) => (target as Element).closest('.tl-row, .tl-band') ?? [...addedNodes],
    );
    new Set<Node>(parts).forEach(removeIn);
    observer.takeRecords();
  });
  observer.observe(grid, { subtree: true, childList: true, attributeFilter: ['tabindex'] });
  removeIn(grid);
  return observer;
}

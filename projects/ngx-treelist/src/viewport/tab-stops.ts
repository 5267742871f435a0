import { WIDGETS } from '../shared/widgets';

const CELLS = ':is(.tl-row:not(.tl-edited), .tl-band) > .tl-cell';
const STRAY_TAB_STOPS = `${CELLS} :is(${WIDGETS}, [tabindex]):not([tabindex="-1"], .tl-cell [popover] *)`;

/** Keeps the controls in cells out of the tab order, also those that appear or set their `tabindex` later. */
export function removeStrayTabStops(grid: HTMLElement): MutationObserver {
  const remove = (): void => {
    for (const widget of grid.querySelectorAll<HTMLElement>(STRAY_TAB_STOPS)) {
      // Being a tab stop may be all that shows it to be a control.
      if (!widget.matches(WIDGETS)) widget.dataset['tlWidget'] = '';
      widget.tabIndex = -1;
    }
    observer.takeRecords();
  };
  const observer = new MutationObserver(remove);
  observer.observe(grid, { subtree: true, childList: true, attributeFilter: ['tabindex'] });
  remove();
  return observer;
}

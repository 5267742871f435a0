import { inject } from '@angular/core';
import { Extensions } from '../../model/extensions';
import { Focus } from '../../viewport/focus';

/**
 * Adds keys that work on the selected rows. A click on a row's checkbox leaves the focus in that box, where the list asks no
 * feature about a key, so they are taken there too. To be called in an injection context.
 */
export function addSelectionKeys(takes: (event: KeyboardEvent) => boolean, when: () => boolean): void {
  const focus = inject(Focus);
  inject(Extensions).keys.add(takes, { when });
  const onKey = (event: KeyboardEvent): void => {
    const target = event.target as Element;
    if (!when() || !target.matches('.tl-checkboxes input') || !focus.owns(target) || !takes(event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  focus.host.addEventListener('keydown', onKey, { capture: true });
}

import { inject } from '@angular/core';
import { Extensions } from '../../model/extensions';
import { Focus } from '../../viewport/focus';

/**
 * Adds keys that work on the selected rows. They are also handled while the focus is in a row's checkbox, where the
 * list does not pass keys to features. Call it in an injection context.
 */
export function addSelectionKeys(handleKey: (event: KeyboardEvent) => boolean, when: () => boolean): void {
  const focus = inject(Focus);
  inject(Extensions).keys.add(handleKey, { when });
  const onKey = (event: KeyboardEvent): void => {
    const target = event.target as Element;
    if (!when() || !target.matches('.tl-checkboxes input') || !focus.owns(target) || !handleKey(event))
      return;
    event.preventDefault();
    event.stopPropagation();
  };
  focus.host.addEventListener('keydown', onKey, { capture: true });
}

import { inject, Provider } from '@angular/core';
import { DIALOG_OPENER } from '../../editing/dialogs/dialogs';
import { dialogOpener } from '../../editing/dialogs/tree-list-dialogs';
import { DEFAULTS, TreeListDefaults } from '../../model/defaults';

/**
 * Sets default input values for all lists below this injector. They are merged with the defaults of parent injectors.
 *
 * @example
 * ```ts
 * providers: [provideTreeListDefaults({ density: 'compact', formats: { currency: { currency: 'EUR' } } })];
 * ```
 */
export function provideTreeListDefaults(defaults: TreeListDefaults): Provider[] {
  const useFactory = (): TreeListDefaults => {
    const above = inject(DEFAULTS, { optional: true, skipSelf: true });
    return {
      ...above,
      ...defaults,
      column: { ...above?.column, ...defaults.column },
      formats: { ...above?.formats, ...defaults.formats },
    };
  };
  return [
    { provide: DEFAULTS, useFactory },
    // A default can ask for a dialog, which no selector would notice.
    { provide: DIALOG_OPENER, useValue: dialogOpener },
  ];
}

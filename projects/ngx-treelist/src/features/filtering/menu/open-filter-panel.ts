import {
  createFlexibleConnectedPositionStrategy,
  createRepositionScrollStrategy,
  STANDARD_DROPDOWN_BELOW_POSITIONS,
} from '@angular/cdk/overlay';
import type { Injector } from '@angular/core';
import { firstValueFrom, fromEvent, takeUntil } from 'rxjs';
import { openDialog } from '../../../editing/dialogs/open-dialogs';
import type { TreeListColumn } from '../../../model/column';
import { FilterPanel, PanelResult } from './filter-panel';

/** Resolves to the filter that the user applied, or undefined if they backed out. */
export function openFilterPanel<T>(
  injector: Injector,
  column: TreeListColumn<T>,
  button: HTMLElement,
  abort: AbortSignal,
): Promise<PanelResult | undefined> {
  const dialog = openDialog<PanelResult>(injector, FilterPanel, {
    data: column,
    panelClass: 'tl-theme',
    backdropClass: 'cdk-overlay-transparent-backdrop',
    positionStrategy: createFlexibleConnectedPositionStrategy(injector, button)
      .withPositions(STANDARD_DROPDOWN_BELOW_POSITIONS)
      .withFlexibleDimensions(false)
      .withViewportMargin(8),
    scrollStrategy: createRepositionScrollStrategy(injector),
    autoFocus: '.tl-input',
    restoreFocus: button.closest<HTMLElement>('.tl-cell')!,
  });
  fromEvent(abort, 'abort')
    .pipe(takeUntil(dialog.closed))
    .subscribe(() => dialog.close());
  return firstValueFrom(dialog.closed, { defaultValue: undefined });
}

import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { injectFromList } from '../../model/owning-list';
import { Icon } from '../../shared/icon';
import { columnToolsMessages } from '../../shared/texts/column-tools-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { ColumnActions } from './column-actions';
import { COLUMN_ICONS } from './column-icons';
import { Popups } from './popups';

/**
 * A toolbar button that lets the user choose which columns show. Its content replaces its label.
 *
 * @example
 * ```html
 * <tl-toolbar><tl-column-chooser /></tl-toolbar>
 * ```
 */
@Component({
  selector: 'tl-column-chooser',
  imports: [Icon],
  template: `
    <button
      #button
      type="button"
      class="tl-button"
      aria-haspopup="dialog"
      [attr.aria-expanded]="!!popups()?.anchor()"
      (click)="toggle(button)"
    >
      <tl-icon [path]="icon" /><ng-content>{{ messages().columns }}</ng-content>
    </button>
  `,
  styles: ':host { display: inline-flex }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TreeListColumnChooser {
  protected readonly popups = injectFromList(() => inject(Popups), [ColumnActions, Popups]);
  protected readonly messages = injectMessages(columnToolsMessages);
  protected readonly icon = COLUMN_ICONS.columns;

  protected toggle(button: HTMLElement): void {
    const popups = this.popups()!;
    if (popups.anchor()) popups.close();
    else popups.openChooser({ anchor: button, restoreFocus: () => button.focus({ preventScroll: true }) });
  }
}

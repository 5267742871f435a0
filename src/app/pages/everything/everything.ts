import { Dir } from '@angular/cdk/bidi';
import { ChangeDetectionStrategy, Component, effect, inject, signal } from '@angular/core';
import { Validators } from '@angular/forms';
import {
  provideTreeListIntl,
  TREE_LIST_AR,
  TREE_LIST_DE,
  TreeListEditMode,
  TreeListIntl,
  TreeListKey,
  TreeListModule,
} from 'ngx-treelist';
import { Choice, EDIT_MODES } from '../../controls/choice';
import { generateParts, PART_STATUSES } from '../../data/parts';

const MESSAGES = { en: {}, de: TREE_LIST_DE, ar: TREE_LIST_AR };

@Component({
  selector: 'app-everything',
  imports: [TreeListModule, Choice, Dir],
  providers: [provideTreeListIntl()],
  templateUrl: './everything.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Everything {
  protected readonly parts = signal(generateParts(1_000_000));
  protected readonly selected = signal<TreeListKey[]>([]);
  protected readonly pageSize = signal(0);
  protected readonly mode = signal<TreeListEditMode>('incell');
  protected readonly language = signal<keyof typeof MESSAGES>('en');
  protected readonly density = signal<'compact' | 'normal' | 'comfortable'>('normal');
  protected readonly modes = EDIT_MODES;
  protected readonly statuses = PART_STATUSES;
  protected readonly required = Validators.required;

  constructor() {
    const intl = inject(TreeListIntl);
    effect(() => {
      intl.locale.set(this.language());
      intl.messages.set(MESSAGES[this.language()]);
    });
  }
}

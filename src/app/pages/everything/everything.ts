import { Dir } from '@angular/cdk/bidi';
import { ChangeDetectionStrategy, Component, effect, inject, signal } from '@angular/core';
import { Validators } from '@angular/forms';
import {
  provideTreeListIntl,
  TreeListEditMode,
  TreeListIntl,
  TreeListKey,
  TreeListModule,
} from 'ngx-treelist';
import { Choice, EDIT_MODES } from '../../controls/choice';
import { generateParts, PART_STATUSES } from '../../data/parts';
import { LANGUAGES } from './languages';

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
  protected readonly language = signal(LANGUAGES[0]);
  protected readonly density = signal<'compact' | 'normal' | 'comfortable'>('normal');
  protected readonly languages = LANGUAGES;
  protected readonly modes = EDIT_MODES;
  protected readonly statuses = PART_STATUSES;
  protected readonly required = Validators.required;

  constructor() {
    const intl = inject(TreeListIntl);
    effect(() => {
      intl.locale.set(this.language().locale);
      intl.messages.set(this.language().messages);
    });
  }
}

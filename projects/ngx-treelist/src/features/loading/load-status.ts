import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import type { RowView } from '../../model/row-view';
import { Icon, ICONS } from '../../shared/icon';
import { bindRowAttributes } from '../../shared/row-attributes';
import { loadingMessages } from '../../shared/texts/loading-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';
import { Loader } from './loader';

/** Marks a row as busy while its children load, and shows why if they could not. */
@Component({
  selector: 'tl-load-status',
  imports: [Icon],
  template: `
    @if (failure(); as failure) {
      <span class="tl-load-failure">
        <tl-icon [path]="alert" />
        <span class="tl-text">{{ failure }}</span>
        <button type="button" class="tl-button" tabindex="-1" (click)="retry()">
          {{ messages().retryBranch }}
        </button>
      </span>
    }
  `,
  styles: `
    tl-load-status {
      display: contents;
    }

    .tl-load-failure {
      display: flex;
      flex: 0 8 auto;
      order: 1;
      align-items: center;
      gap: 6px;
      min-width: 6.5em;
      margin-inline-start: 12px;
      color: var(--_danger);
    }

    .tl-row .tl-load-failure .tl-button {
      height: 24px;
      padding: 0 8px;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoadStatus<T> {
  readonly row = input.required<RowView<T>>();

  private readonly loader = inject(Loader);
  private readonly focus = inject(Focus);
  protected readonly messages = injectMessages(loadingMessages);
  protected readonly alert = ICONS.alert;
  protected readonly failure = computed(() => this.loader.failureOf(this.row().key));

  constructor() {
    bindRowAttributes(() => ({ 'aria-busy': this.loader.isLoading(this.row().key) || null }));
  }

  protected retry(): void {
    const { key } = this.row();
    void this.loader.reload(key);
    // The button is about to go, and would take the focus with it.
    this.focus.moveTo({ key });
  }
}

import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  Signal,
  untracked,
} from '@angular/core';
import { Extensions } from '../model/extensions';
import { Rows } from '../model/rows';
import { Icon, ICONS } from '../shared/icon';
import { Notices } from '../shared/notices';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { Focus } from '../viewport/focus';

interface LoadError {
  readonly text: Signal<string | null>;
  retry(): void;
}

/** By list, since the view lies outside the injector of whatever loads the rows. */
const errors = new WeakMap<object, LoadError>();

/** Shows why the rows could not be loaded: in their place, or below those that are still there. For a list's injection context. */
export function showLoadError(error: LoadError): void {
  const [rows, notices, messages] = [inject(Rows), inject(Notices), injectMessages(editingMessages)];
  const hasRows = computed(() => rows.model().index.rowCount > 0);
  errors.set(rows, error);
  inject(Extensions).emptyStates.add(LoadErrorView, { when: () => !!error.text() && !hasRows() });
  effect((onCleanup) => {
    const text = error.text();
    if (!text || !hasRows()) return;
    const notice = { text, action: { label: untracked(messages).retry, run: error.retry } };
    notices.current.set(notice);
    onCleanup(() => notices.current.update((current) => (current === notice ? null : current)));
  });
}

@Component({
  selector: 'tl-load-error',
  imports: [Icon],
  template: `
    <span role="alert"><tl-icon [path]="icon" />{{ error.text() }}</span>
    <button type="button" class="tl-button" (click)="retry()">{{ messages().retry }}</button>
  `,
  styles: `
    :host {
      display: grid;
      justify-items: center;
      gap: 12px;
    }
    span {
      display: flex;
      align-items: center;
      gap: 8px;
      color: var(--_danger);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class LoadErrorView {
  private readonly focus = inject(Focus);
  protected readonly error = errors.get(inject(Rows))!;
  protected readonly messages = injectMessages(editingMessages);
  protected readonly icon = ICONS.alert;

  protected retry(): void {
    // The button is about to go.
    this.focus.focusTabStop();
    this.error.retry();
  }
}

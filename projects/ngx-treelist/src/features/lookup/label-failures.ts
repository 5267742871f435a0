import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Extensions } from '../../model/extensions';
import { injectListService } from '../../model/list-service';
import { Icon, ICONS } from '../../shared/icon';
import { Registry } from '../../shared/registry';
import { editingMessages } from '../../shared/texts/editing-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';

/** The columns whose labels could not be loaded. Unlike a notice, their bar stays for as long as the ids show. */
export class LabelFailures {
  readonly columns = new Registry<{ text(): string | null; retry(): void }>();

  constructor() {
    inject(Extensions).bars.add(LabelFailureBar, { when: () => this.columns.all().length > 0 });
  }
}

@Component({
  selector: 'tl-label-failure-bar',
  imports: [Icon],
  template: `
    @for (failure of failures(); track failure) {
      <div class="tl-notice">
        <tl-icon [path]="icon" />
        <span role="alert">{{ failure.text() }}</span>
        <button type="button" class="tl-button" (click)="focus.focusTabStop(); failure.retry()">
          {{ messages().retry }}
        </button>
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class LabelFailureBar {
  protected readonly failures = injectListService(LabelFailures).columns.all;
  protected readonly focus = inject(Focus);
  protected readonly messages = injectMessages(editingMessages);
  protected readonly icon = ICONS.alert;
}

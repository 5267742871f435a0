import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { UnsavedChanges } from '../changes/unsaved-changes';
import { FailureList } from '../editing/failure-list';
import { Icon, ICONS } from '../shared/icon';
import { Notices } from '../shared/notices';
import { listMessages } from '../shared/texts/list-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { Focus } from '../viewport/focus';

@Component({
  selector: 'tl-notice-bar',
  imports: [FailureList, Icon],
  template: `
    @if (notices.current(); as notice) {
      <div class="tl-notice">
        <tl-icon [path]="icons.alert" />
        <span role="alert">{{ notice.text }}</span>
        @if (notice.action; as action) {
          <button type="button" class="tl-button" (click)="dismiss(); action.run()">
            {{ action.label }}
          </button>
        }
        <button
          type="button"
          class="tl-button tl-quiet"
          [attr.aria-label]="messages().dismiss"
          (click)="dismiss()"
        >
          <tl-icon [path]="icons.cancel" />
        </button>
      </div>
    }
    @if (unsaved.failed().length) {
      <tl-failure-list />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NoticeBar {
  private readonly focus = inject(Focus);
  protected readonly unsaved = inject(UnsavedChanges);
  protected readonly notices = inject(Notices);
  protected readonly messages = injectMessages(listMessages);
  protected readonly icons = ICONS;

  protected dismiss(): void {
    this.notices.current.set(null);
    this.focus.focusTabStop();
  }
}

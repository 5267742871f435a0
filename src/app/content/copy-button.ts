import { LiveAnnouncer } from '@angular/cdk/a11y';
import { Clipboard } from '@angular/cdk/clipboard';
import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';

@Component({
  selector: 'app-copy-button',
  template: `
    <button
      type="button"
      class="demo-button"
      (click)="copy()"
      (mouseleave)="label.set('Copy')"
      (blur)="label.set('Copy')"
    >
      {{ label() }}
    </button>
  `,
  styles: `
    .demo-button {
      min-height: 28px;
      color: var(--muted);
      font-size: 0.75rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CopyButton {
  /** The element whose text is copied. */
  readonly from = input.required<Element>();

  private readonly clipboard = inject(Clipboard);
  private readonly announcer = inject(LiveAnnouncer);
  protected readonly label = signal('Copy');

  protected copy(): void {
    this.label.set(this.clipboard.copy(this.from().textContent) ? 'Copied' : 'Could not copy');
    void this.announcer.announce(this.label());
  }
}

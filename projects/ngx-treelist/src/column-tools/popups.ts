import {
  afterNextRender,
  DestroyRef,
  inject,
  Injectable,
  Injector,
  PendingTasks,
  signal,
} from '@angular/core';
import { injectMessages } from '../i18n/tree-list-intl';
import { Notices } from '../tree-list/notices';
import { columnToolsMessages } from './column-tools-messages';
import type { Menu } from './menu-panel';
import type { Placement } from './open-popups';

type PopupCode = typeof import('./open-popups');

/** Shows one menu or chooser at a time. Their code, with the CDK's menu and overlay, is a chunk of its own. */
@Injectable()
export class Popups {
  private readonly injector = inject(Injector);
  private readonly lifetime = inject(DestroyRef);
  private readonly tasks = inject(PendingTasks);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(columnToolsMessages);
  private code: PopupCode | undefined;
  private closeCurrent: (() => void) | undefined;

  /** What the open popup hangs from. */
  readonly anchor = signal<Placement['anchor'] | null>(null);

  constructor() {
    // Fetched ahead, so that a menu opens at once, and also after the network has gone.
    afterNextRender(() => void this.load());
    this.lifetime.onDestroy(() => this.close());
  }

  openMenu(placement: Placement, menu: Menu): void {
    void this.open(placement, (code, closed) => code.openMenu(this.injector, placement, closed, menu));
  }

  openChooser(placement: Placement): void {
    void this.open(placement, (code, closed) => code.openChooser(this.injector, placement, closed));
  }

  close(): void {
    this.closeCurrent?.();
  }

  private async open(
    { anchor }: Placement,
    show: (code: PopupCode, closed: () => void) => () => void,
  ): Promise<void> {
    const code = this.code ?? (await this.load());
    if (this.lifetime.destroyed) return;
    if (!code) return this.notices.current.set({ text: this.messages().menuUnavailable });
    this.close();
    this.anchor.set(anchor);
    this.closeCurrent = show(code, () => {
      this.closeCurrent = undefined;
      this.anchor.set(null);
    });
  }

  private async load(): Promise<PopupCode | undefined> {
    const done = this.tasks.add();
    this.code ??= await import('./open-popups').catch(() => undefined);
    done();
    return this.code;
  }
}

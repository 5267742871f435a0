import { computed, inject, signal, TemplateRef, WritableSignal } from '@angular/core';
import { normalKey, ROOT, RowKey, sameKey } from 'ngx-treelist/core';
import { followRows } from '../../changes/follow-rows';
import { injectCommands } from '../../editing/commands/commands';
import type { ColumnBase } from '../../model/column-base';
import { Extensions } from '../../model/extensions';
import { injectListService } from '../../model/list-service';
import { Rows } from '../../model/rows';
import { Notices } from '../../shared/notices';
import { Registry } from '../../shared/registry';
import { chordOf } from '../../shared/shortcut';
import { detailsMessages } from '../../shared/texts/details-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';

export const DETAILS_ICON = 'M2.5 3h11v10h-11zM2.5 6.3h11M5 9.7h6';

/** What `tlDetail` gives its list. */
export interface DetailSource<T> {
  readonly template: TemplateRef<unknown>;
  readonly openKeys: WritableSignal<RowKey[]>;
  hasDetails(item: T): boolean;
  hasButton(): boolean;
}

export function injectDetails<T>(): Details<T> {
  return injectListService(Details<T>);
}

/** Which rows have a panel, and which of those are open. */
export class Details<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(detailsMessages);
  /** Holds the open keys when there is no `tlDetail` template, and so no `openKeys` input. */
  private readonly ownKeys = signal<RowKey[]>([]);
  private readonly openKeys = computed(() => this.sources.last()?.openKeys ?? this.ownKeys);
  private readonly open = computed(() => new Set(this.openKeys()()?.map(normalKey)));

  readonly sources = new Registry<DetailSource<T>>();
  /** The columns for which there is no room in the rows. */
  readonly overflows = new Registry<() => readonly ColumnBase<T>[]>();
  readonly overflowing = computed(() => this.overflows.last()?.() ?? []);
  readonly hasButtons = computed(() => this.overflowing().length > 0 || !!this.sources.last()?.hasButton());
  readonly isAnyOpen = computed(() => this.open().size > 0);

  constructor() {
    const focus = inject(Focus);
    followRows(
      () => this.openKeys()() ?? [],
      (keys) => this.openKeys().set(keys),
    );
    inject(Extensions).keys.add((event) => chordOf(event) === 'Ctrl+Enter' && this.toggle(focus.stop().key));
    injectCommands().registry.add({
      name: 'details',
      icon: DETAILS_ICON,
      label: () => this.messages().details,
      run: (key) => this.toggle(key ?? focus.activeKey()),
      isEnabled: (key) => this.hasPanel(key ?? focus.activeKey()),
    });
  }

  hasPanel(key: RowKey | null): boolean {
    const node = this.rows.nodeOf(key);
    if (node <= ROOT || this.rows.model().index.fillers.has(node)) return false;
    return this.overflowing().length > 0 || !!this.sources.last()?.hasDetails(this.rows.itemOf(key)!);
  }

  isOpen(key: RowKey): boolean {
    return this.open().has(normalKey(key)) && this.hasPanel(key);
  }

  /** False if the row has no panel. */
  toggle(key: RowKey | null): boolean {
    if (key === null || !this.hasPanel(key)) return false;
    const opens = !this.isOpen(key);
    this.openKeys().update((keys) =>
      opens ? [...(keys ?? []), key] : keys.filter((other) => !sameKey(other, key)),
    );
    this.notices.announce(this.messages()[opens ? 'detailsShown' : 'detailsHidden']);
    return true;
  }
}

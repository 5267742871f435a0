import {
  afterNextRender,
  computed,
  effect,
  inject,
  Injectable,
  Injector,
  Signal,
  untracked,
} from '@angular/core';
import { NodeId, NONE, ROOT, RowKey } from 'ngx-treelist/core';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { ItemBand, ItemBands } from '../../grid/band';
import { sameItems } from '../../model/column-layout';
import { injectListService } from '../../model/list-service';
import type { RowView } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { Registry } from '../../shared/registry';
import { Focus } from '../../viewport/focus';

export type Edge = 'top' | 'bottom';

interface EdgeSource<T> {
  readonly keys: Signal<readonly RowKey[] | null | undefined>;
  readonly items: Signal<readonly T[] | null | undefined>;
}

/** The rows at each edge, each with the name of its band. */
@Injectable()
export class PinnedModel<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);

  readonly sources = new Registry<Record<Edge, EdgeSource<T>>>();
  readonly top = computed(() => [...this.ownItems('top'), ...this.copies('top')]);
  readonly bottom = computed(() => [...this.copies('bottom'), ...this.ownItems('bottom')]);

  constructor() {
    injectListService<ItemBands<T>>(ItemBands).add(() => [...this.top(), ...this.bottom()]);
    this.keepFocus(inject(Focus), inject(Injector));
  }

  bandsAt(edge: Edge): { bands: Signal<readonly string[]>; shown: Signal<boolean> } {
    const bands = computed(() => this[edge]().map(({ band }) => band), { equal: sameItems });
    return { bands, shown: computed(() => bands().length > 0) };
  }

  /** A row that is unpinned while it has the focus would take the focus out of the list. */
  private keepFocus(focus: Focus<T>, injector: Injector): void {
    const edges = [this.bandsAt('top'), this.bandsAt('bottom')];
    effect(() => {
      for (const { bands } of edges) bands();
      const active = focus.element();
      if (!focus.hasFocus() || !active?.closest('tl-pinned-row')) return;
      const restore = (): void => {
        if (!focus.isInRowsOrNowhere()) return;
        const stops = focus.host.querySelectorAll<HTMLElement>('.tl-stop');
        [...stops].find((stop) => focus.owns(stop))?.focus({ preventScroll: true });
      };
      untracked(() => afterNextRender(restore, { injector }));
    });
  }

  private copies(edge: Edge): ItemBand<T>[] {
    const { index } = this.rows.model();
    const nodes = new Set((this.sources.last()?.[edge].keys() ?? []).map((key) => index.find(key)));
    return [...nodes]
      .filter((node) => node > ROOT)
      .map((node) => {
        const key = index.keyOf(node);
        const item = this.unsaved.itemOf(key, index.items[node])!;
        return {
          band: `${edge} row ${key}`,
          row: rowView(node, key, item, index.hierarchy.ancestorsOf(node).length),
        };
      });
  }

  private ownItems(edge: Edge): ItemBand<T>[] {
    return (this.sources.last()?.[edge].items() ?? []).map((item, at) => {
      const band = `${edge} item ${at}`;
      // The invisible first character keeps the key distinct from those of the data.
      return { band, row: rowView(NONE, `\u2063${band}`, item, 0) };
    });
  }
}

function rowView<T>(node: NodeId, key: RowKey, item: T, level: number): RowView<T> {
  const nowhere = { index: -1, overallIndex: -1, position: 0, siblingCount: 1 };
  return { ...nowhere, node, key, item, level, hasChildren: false, expanded: false, parked: false };
}

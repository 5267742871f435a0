import { computed, DestroyRef, effect, inject, untracked } from '@angular/core';
import {
  TreeListKey,
  ɵinjectCommands,
  ɵExtensions,
  ɵinjectList,
  ɵshowLoadError,
  ɵRequests,
  ɵRows,
  ɵWriteTarget,
} from 'ngx-treelist';
import { sameKey } from 'ngx-treelist/core';
import { filter, firstValueFrom, fromEvent, map, Subscription, takeUntil } from 'rxjs';
import { syncFailures } from './failure-sync';
import { ofType, TreeListAction } from './action-helpers';
import type { StoreLink } from './store-link';
import { isWrite } from './fresh-answer';
import { linkTo, ServerLinks } from './server-links';
import { StoreTarget } from './store-target';
import { syncView } from './view-sync';

/** Connects a list to a store: rows and view come from it, and every command goes through it. */
export class StoreConnection<T> {
  private readonly list = ɵinjectList<T>();
  private readonly rows = inject<ɵRows<T>>(ɵRows);
  private readonly commands = ɵinjectCommands();
  private readonly state = computed(() => this.store().state());
  private readonly links = inject(ServerLinks).byFeature;
  private readonly targets = inject<ɵRequests<T>>(ɵRequests).targets;
  private readonly target = new StoreTarget<T>(
    () => this.store(),
    () => this.serverTarget(),
  );
  private listening = Subscription.EMPTY;
  private reloadCount = 0;

  /** Call it in the injection context of a directive on the list. */
  constructor(private readonly store: () => StoreLink<T>) {
    this.targets.add(this.target);
    // This includes the writes of a destroyed list, and those that the app has dispatched.
    inject(ɵExtensions).unsaved.add(() => this.state().pending.some(isWrite));
    syncFailures(
      computed(() => this.state().failures),
      (change) => {
        const { failureCleared, failureListed } = this.store().actions;
        this.target.dispatch(
          typeof change === 'string' ? failureCleared({ id: change }) : failureListed({ failure: change }),
        );
      },
    );
    inject(DestroyRef).onDestroy(() => this.listening.unsubscribe());
    syncView(
      computed(() => this.state().view),
      (view) => this.target.dispatch(this.store().actions.viewChanged({ view })),
    );
    effect(() => {
      const [loaded, { actions }] = [this.rows.remote() && this.rows.source()!.rows(), this.store()];
      if (loaded) untracked(() => this.target.dispatch(actions.loaded({ rows: loaded })));
    });
    ɵshowLoadError({
      text: computed(() => this.state().loadError),
      retry: () => this.target.dispatch(this.store().actions.load()),
    });
  }

  /** Call it whenever a different store is bound. */
  connect(): void {
    const [store, server] = [this.store(), this.serverTarget()];
    this.listening.unsubscribe();
    this.listening = this.store().actions$.subscribe((action) => this.handleCommandAction(action));
    if (server) {
      this.links.set(
        store.name,
        linkTo<T>((request) => server.relay!(request)),
      );
      this.listening.add(() => this.links.delete(store.name));
      return;
    }
    this.rows.source.set({
      rows: computed(() => this.state().rows),
      loading: computed(() => this.state().status === 'loading'),
      fields: store.fields,
      reloadCount: () => this.reloadCount,
      loadChildren: (key, signal) => this.loadChildren(key, signal),
    });
    if (this.state().status === 'idle') this.target.dispatch(store.actions.load());
  }

  private serverTarget(): ɵWriteTarget<T> | undefined {
    return this.targets.all().find((target) => target.relay);
  }

  private loadChildren(key: TreeListKey, signal: AbortSignal): Promise<readonly T[]> {
    const { actions } = this.store();
    const children = firstValueFrom(
      this.store().actions$.pipe(
        ofType(actions.childrenLoaded, actions.childrenFailed),
        filter((answer) => sameKey(answer.key, key)),
        map((answer) => {
          if ('error' in answer) throw answer.error;
          return answer.children;
        }),
        takeUntil(fromEvent(signal, 'abort')),
      ),
      { defaultValue: [] },
    );
    signal.addEventListener('abort', () => this.target.dispatch(actions.childrenDropped({ key })));
    this.target.dispatch(actions.loadChildren({ key }));
    return children;
  }

  private handleCommandAction(action: TreeListAction): void {
    const { list } = this;
    const { actions } = this.store();
    const { key, keys, parentKey, beforeKey, field } = action as TreeListAction & {
      key: string;
      keys: string[];
      beforeKey?: string | null;
      parentKey: string | null;
      field?: string;
    };
    const commands: Record<string, () => unknown> = {
      [actions.addRow.type]: () => list.addRow(parentKey),
      [actions.editRow.type]: () => list.editRow(key, field),
      [actions.deleteRow.type]: () => list.deleteRow(key),
      [actions.moveRows.type]: () => list.moveRows(keys, { parentKey, beforeKey }),
      [actions.saveEdit.type]: () => list.saveEdit(),
      [actions.cancelEdit.type]: () => list.cancelEdit(),
      [actions.expand.type]: () => list.expand(key),
      [actions.collapse.type]: () => list.collapse(key),
      [actions.expandAll.type]: () => list.expandAll(),
      [actions.collapseAll.type]: () => list.collapseAll(),
      [actions.load.type]: () => this.rows.remote()?.refresh(),
      [actions.loaded.type]: () => this.reloadCount++,
      [actions.reveal.type]: () => list.reveal(key),
    };
    for (const name of ['saveBatch', 'discardBatch', 'undo', 'redo'] as const)
      commands[actions[name].type] = () => this.commands.find(name)?.run(null);
    if (Object.hasOwn(commands, action.type)) commands[action.type]();
  }
}

import { computed, DestroyRef, Directive, effect, inject, input, OnChanges, untracked } from '@angular/core';
import { Actions, ofType } from '@ngrx/effects';
import { Action, Store } from '@ngrx/store';
import {
  TreeListKey,
  ɵCommands,
  ɵeditingMessages,
  ɵExtensions,
  ɵinjectList,
  ɵinjectMessages,
  ɵNotices,
  ɵRequests,
  ɵRows,
  ɵWriteTarget,
} from 'ngx-treelist';
import { sameKey } from 'ngx-treelist/core';
import { filter, firstValueFrom, fromEvent, map, Subscription, takeUntil } from 'rxjs';
import { syncFailures } from './failure-sync';
import type { TreeListFeature } from './feature';
import { isWrite } from './fresh-answer';
import { linkTo, ServerLinks } from './server/server-links';
import { StoreTarget } from './store-target';
import { syncView } from './view-sync';

/** Connects a list to a feature: rows and view come from the store, and every command goes through it. */
@Directive({ selector: 'tl-tree-list[tlStore], tl-tree-view[tlStore]' })
export class TreeListStore<T> implements OnChanges {
  /** What `createTreeListFeature` gave. */
  readonly tlStore = input.required<TreeListFeature<T>>();

  private readonly list = ɵinjectList<T>();
  private readonly rows = inject<ɵRows<T>>(ɵRows);
  private readonly commands = inject(ɵCommands);
  private readonly notices = inject(ɵNotices);
  private readonly store = inject(Store);
  private readonly actions$ = inject(Actions);
  private readonly messages = ɵinjectMessages(ɵeditingMessages);
  private readonly root = this.store.selectSignal((state) => state as object);
  private readonly state = computed(() => {
    const { name, selectState } = this.tlStore();
    if (Object.hasOwn(this.root(), name)) return selectState(this.root());
    throw new Error(
      `ngx-treelist: the "tlStore" feature "${name}" is not registered. Add provideTreeListFeature(…) to your providers.`,
    );
  });
  private readonly links = inject(ServerLinks).byFeature;
  private readonly targets = inject<ɵRequests<T>>(ɵRequests).targets;
  private readonly target = new StoreTarget<T>(this.tlStore, () => this.serverTarget());
  private listening = Subscription.EMPTY;
  private reloadCount = 0;

  constructor() {
    this.targets.add(this.target);
    // Also those of a list that has gone, and of the app itself.
    inject(ɵExtensions).unsaved.add(() => this.state().pending.some(isWrite));
    syncFailures(
      computed(() => this.state().failures),
      (change) => {
        const { failureCleared, failureListed } = this.tlStore().actions;
        this.target.dispatch(
          typeof change === 'string' ? failureCleared({ id: change }) : failureListed({ failure: change }),
        );
      },
    );
    inject(DestroyRef).onDestroy(() => this.listening.unsubscribe());
    syncView(
      computed(() => this.state().view),
      (view) => this.target.dispatch(this.tlStore().actions.viewChanged({ view })),
    );
    effect(() => {
      const [loaded, { actions }] = [this.rows.remote() && this.rows.source()!.rows(), this.tlStore()];
      if (loaded) untracked(() => this.target.dispatch(actions.loaded({ rows: loaded })));
    });
    const loadError = computed(() => this.state().loadError);
    effect(() => {
      const text = loadError();
      const action = {
        label: untracked(this.messages).retry,
        run: (): void => this.target.dispatch(this.tlStore().actions.load()),
      };
      if (text) this.notices.current.set({ text, action });
    });
  }

  ngOnChanges(): void {
    const [feature, server] = [this.tlStore(), this.serverTarget()];
    this.listening.unsubscribe();
    this.listening = this.actions$.subscribe((action) => this.handleCommandAction(action));
    if (server) {
      this.links.set(
        feature.name,
        linkTo<T>((request) => server.relay!(request)),
      );
      this.listening.add(() => this.links.delete(feature.name));
      return;
    }
    this.rows.source.set({
      rows: computed(() => this.state().rows),
      loading: computed(() => this.state().status === 'loading'),
      fields: feature.fields,
      reloadCount: () => this.reloadCount,
      loadChildren: (key, signal) => this.loadChildren(key, signal),
    });
    if (this.state().status === 'idle') this.target.dispatch(feature.actions.load());
  }

  private serverTarget(): ɵWriteTarget<T> | undefined {
    return this.targets.all().find((target) => target.relay);
  }

  private loadChildren(key: TreeListKey, signal: AbortSignal): Promise<readonly T[]> {
    const { actions } = this.tlStore();
    const children = firstValueFrom(
      this.actions$.pipe(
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

  private handleCommandAction(action: Action): void {
    const { list } = this;
    const { actions } = this.tlStore();
    const { key, keys, parentKey, beforeKey, field } = action as Action & {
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

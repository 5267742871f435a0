import {
  computed,
  DestroyRef,
  Directive,
  effect,
  inject,
  input,
  NgZone,
  OnChanges,
  untracked,
} from '@angular/core';
import { Actions, ofType } from '@ngrx/effects';
import { Action, Store } from '@ngrx/store';
import {
  ɵinjectList,
  TreeListCancellable,
  TreeListKey,
  ɵApplier,
  ɵCommands,
  ɵeditingMessages,
  ɵinjectMessages,
  ɵNotices,
  ɵRequests,
  ɵRows,
} from 'ngx-treelist';
import { normalKey, sameKey } from 'ngx-treelist/core';
import { delay, filter, first, firstValueFrom, fromEvent, map, Subscription, takeUntil } from 'rxjs';
import type { TreeListFeature } from './feature';
import { batchRequest, commandRequest, keysOf, moveRequest, RequestBody } from './list-requests';
import { UNSAVED_ID } from './row-write';
import { linkTo, ServerLinks } from './server/server-links';
import type { TreeListFailure, TreeListRequest } from './types';
import { syncView } from './view-sync';

let requestCount = 0;

/** Connects a list to a feature: rows and view come from the store, and every command goes through it. */
@Directive({ selector: 'tl-tree-list[tlStore], tl-tree-view[tlStore]' })
export class TreeListStore<T> implements OnChanges {
  /** What `createTreeListFeature` gave. */
  readonly tlStore = input.required<TreeListFeature<T>>();

  private readonly list = ɵinjectList<T>();
  private readonly rows = inject<ɵRows<T>>(ɵRows);
  private readonly applier = inject(ɵApplier);
  private readonly commands = inject(ɵCommands);
  private readonly notices = inject(ɵNotices);
  private readonly store = inject(Store);
  private readonly actions$ = inject(Actions);
  private readonly zone = inject(NgZone);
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
  private listening = Subscription.EMPTY;

  constructor() {
    const requests = inject<ɵRequests<T>>(ɵRequests);
    requests.connections.add((event) =>
      this.request(event, commandRequest(event, this.list.newRowPosition()), (item) => (event.item = item)),
    );
    requests.moveConnections.add((event) => this.request(event, moveRequest(event)));
    requests.batchConnections.add((event) => this.request(event, batchRequest(event)));
    inject(DestroyRef).onDestroy(() => this.listening.unsubscribe());
    syncView(
      computed(() => this.state().view),
      (view) => this.dispatch(this.tlStore().actions.viewChanged({ view })),
    );
    effect(() => {
      const [loaded, { actions }] = [this.rows.remote() && this.rows.source()!.rows(), this.tlStore()];
      if (loaded) untracked(() => this.dispatch(actions.loaded({ rows: loaded })));
    });
    const loadError = computed(() => this.state().loadError);
    effect(() => {
      const text = loadError();
      const action = {
        label: untracked(this.messages).retry,
        run: (): void => this.dispatch(this.tlStore().actions.load()),
      };
      if (text) this.notices.current.set({ text, action });
    });
  }

  ngOnChanges(): void {
    const [feature, remote] = [this.tlStore(), this.rows.remote()];
    this.listening.unsubscribe();
    this.listening = this.actions$.subscribe((action) => this.obey(action));
    if (remote) {
      this.links.set(feature.name, linkTo(remote.relayWrites()));
      this.listening.add(() => this.links.delete(feature.name));
      return;
    }
    this.rows.source.set({
      rows: computed(() => this.state().rows),
      loading: computed(() => this.state().status === 'loading'),
      fields: feature.fields,
      loadChildren: (key, signal) => this.loadChildren(key, signal),
    });
    if (this.state().status === 'idle') this.dispatch(feature.actions.load());
  }

  private request(event: TreeListCancellable, body: RequestBody<T>, amend?: (item: T) => void): void {
    const { actions, name } = this.tlStore();
    // The data source does not know an optimistic new row by that id.
    if ([...keysOf(body), body.parentKey, body.beforeKey].some((key) => String(key).startsWith(UNSAVED_ID)))
      return event.cancel(this.messages().stillSaving);

    const request = { ...body, id: `${name}-${++requestCount}` };
    event.waitUntil(
      this.actions$.pipe(
        ofType(actions.applied, actions.succeeded, actions.cancelled, actions.failed),
        first((answer) => answer.request.id === request.id),
        map((answer) => {
          if ('error' in answer) throw answer.error;
          if (!('item' in answer)) return event.cancel(answer.reason);
          if (answer.type === actions.applied.type) this.watchForRollBack(request, answer.item);
          amend?.(answer.item);
          return answer.patch?.op === 'changes' ? answer.patch.saved : undefined;
        }),
      ),
    );
    this.dispatch(actions[`${request.command}Requested`]({ request }));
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
    signal.addEventListener('abort', () => this.dispatch(actions.childrenDropped({ key })));
    this.dispatch(actions.loadChildren({ key }));
    return children;
  }

  /** The editor has closed by the time an optimistic save fails, so the notice offers what was typed. */
  private watchForRollBack(request: TreeListRequest<T>, shown: T): void {
    const { succeeded, failed } = this.tlStore().actions;
    const answer$ = this.actions$.pipe(
      ofType(succeeded, failed),
      first((answer) => answer.request.id === request.id),
      // By the next task the list has finished with the request, and its step is in the history.
      delay(0),
    );
    this.listening.add(
      answer$.subscribe((answer) => {
        const { shape } = this.rows.model().index;
        const shownKey = normalKey(shape.idOf(shown));
        if (!('error' in answer)) {
          if (request.command === 'create')
            this.applier.renames.next(new Map([[shownKey, shape.idOf(answer.item) as TreeListKey]]));
          return;
        }
        this.applier.resets.next([shownKey, ...keysOf(request)]);
        const action = {
          label: this.messages().retry,
          run: (): void => void this.redo(request, answer.error),
        };
        this.notices.current.set({ text: answer.error.message, key: request.key, action });
      }),
    );
  }

  private async redo(
    { command, key, keys, parentKey, beforeKey, item, changes }: TreeListRequest<T>,
    error: TreeListFailure,
  ): Promise<void> {
    if (command === 'delete') return void this.list.deleteRow(key!);
    if (command === 'move') return void this.list.moveRows(keys!, { parentKey, beforeKey });
    if (
      !(await (command === 'create'
        ? this.list.addRow(parentKey)
        : this.list.editRow(key!, Object.keys(changes ?? {})[0])))
    )
      return;
    const form = this.list.editForm()!;
    if (!changes) form.patchValue(item as object);
    for (const [field, value] of Object.entries(changes ?? {})) form.get(field)?.setValue(value);
    form.markAllAsDirty();
    for (const [field, texts] of Object.entries(error.fieldErrors ?? {}))
      form.get(field)?.setErrors({ server: [texts].flat().join(' ') });
  }

  private obey(action: Action): void {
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
      [actions.reveal.type]: () => list.reveal(key),
    };
    for (const name of ['saveBatch', 'discardBatch', 'undo', 'redo'] as const)
      commands[actions[name].type] = () => this.commands.find(name)?.run(null);
    if (Object.hasOwn(commands, action.type)) commands[action.type]();
  }

  /** Inside the zone, where NgRx's `strictActionWithinNgZone` check wants every action. */
  private dispatch(action: Action): void {
    this.zone.run(() => this.store.dispatch(action));
  }
}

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
  TreeList,
  TreeListCommandEvent,
  ɵeditingMessages,
  ɵinjectMessages,
  ɵNotices,
  ɵRequests,
  ɵRows,
} from 'ngx-treelist';
import { first, map, Subscription } from 'rxjs';
import type { TreeListFeature } from './feature';
import { UNSAVED_ID } from './row-write';
import type { TreeListFailure, TreeListRequest, TreeListRequestKind } from './types';
import { syncView } from './view-sync';

let requestCount = 0;

/** Connects a list to a feature: rows and view come from the store, and every command goes through it. */
@Directive({ selector: 'tl-tree-list[tlStore]' })
export class TreeListStore<T> implements OnChanges {
  readonly tlStore = input.required<TreeListFeature<T>>();

  private readonly list = inject<TreeList<T>>(TreeList);
  private readonly rows = inject<ɵRows<T>>(ɵRows);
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
  private listening = Subscription.EMPTY;

  constructor() {
    inject<ɵRequests<T>>(ɵRequests).connections.add((event) => this.request(event));
    inject(DestroyRef).onDestroy(() => this.listening.unsubscribe());
    syncView(
      computed(() => this.state().view),
      (view) => this.dispatch(this.tlStore().actions.viewChanged({ view })),
    );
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
    const feature = this.tlStore();
    this.rows.source.set({
      rows: computed(() => this.state().rows),
      loading: computed(() => this.state().status === 'loading'),
      fields: feature.fields,
    });
    this.listening.unsubscribe();
    this.listening = this.actions$.subscribe((action) => this.obey(action));
    if (this.state().status === 'idle') this.dispatch(feature.actions.load());
  }

  private request(event: TreeListCommandEvent<T>): void {
    const { actions } = this.tlStore();
    const { item, key, parentKey, parentItem, isNew, field, value, originalItem, changes } = event;
    // The data source does not know an optimistic new row by that id.
    if ([key, parentKey].some((other) => String(other).startsWith(UNSAVED_ID)))
      return event.cancel(this.messages().stillSaving);

    const command = event.command as TreeListRequestKind;
    const id = `${this.tlStore().name}-${++requestCount}`;
    const position = this.list.newRowPosition();
    const request = {
      id,
      command,
      item,
      key,
      parentKey,
      parentItem,
      isNew,
      field,
      value,
      originalItem,
      changes,
      position,
    };
    event.waitUntil(
      this.actions$.pipe(
        ofType(actions.applied, actions.succeeded, actions.cancelled, actions.failed),
        first((answer) => answer.request.id === id),
        map((answer) => {
          if ('error' in answer) throw answer.error;
          if (answer.type === actions.applied.type) this.watchForRollBack(request);
          if ('item' in answer) event.item = answer.item;
          else event.cancel(answer.reason);
        }),
      ),
    );
    this.dispatch(actions[`${command}Requested`]({ request }));
  }

  /** The editor has closed by the time an optimistic save fails, so the notice offers what was typed. */
  private watchForRollBack(request: TreeListRequest<T>): void {
    const { succeeded, failed } = this.tlStore().actions;
    const answer$ = this.actions$.pipe(
      ofType(succeeded, failed),
      first((answer) => answer.request.id === request.id),
    );
    this.listening.add(
      answer$.subscribe((answer) => {
        if (!('error' in answer)) return;
        const action = {
          label: this.messages().retry,
          run: (): void => void this.redo(request, answer.error),
        };
        this.notices.current.set({ text: answer.error.message, key: request.key, action });
      }),
    );
  }

  private async redo(
    { command, key, parentKey, item, changes }: TreeListRequest<T>,
    error: TreeListFailure,
  ): Promise<void> {
    if (command === 'delete') return void this.list.deleteRow(key!);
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
    const { key, parentKey, field } = action as Action & {
      key: string;
      parentKey: string | null;
      field?: string;
    };
    const commands: Record<string, () => unknown> = {
      [actions.addRow.type]: () => list.addRow(parentKey),
      [actions.editRow.type]: () => list.editRow(key, field),
      [actions.deleteRow.type]: () => list.deleteRow(key),
      [actions.saveEdit.type]: () => list.saveEdit(),
      [actions.cancelEdit.type]: () => list.cancelEdit(),
      [actions.expand.type]: () => list.expand(key),
      [actions.collapse.type]: () => list.collapse(key),
      [actions.expandAll.type]: () => list.expandAll(),
      [actions.collapseAll.type]: () => list.collapseAll(),
      [actions.reveal.type]: () => list.reveal(key),
    };
    if (Object.hasOwn(commands, action.type)) commands[action.type]();
  }

  /** Inside the zone, where NgRx's `strictActionWithinNgZone` check wants every action. */
  private dispatch(action: Action): void {
    this.zone.run(() => this.store.dispatch(action));
  }
}

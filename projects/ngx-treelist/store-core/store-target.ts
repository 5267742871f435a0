import { ofType, TreeListAction } from './action-helpers';
import { inject, NgZone } from '@angular/core';
import {
  TreeListKey,
  ɵeditingMessages,
  ɵinjectList,
  ɵinjectMessages,
  ɵPipeline,
  ɵRows,
  ɵVeto,
  ɵWrite,
  ɵWriteRequest,
  ɵWriteTarget,
} from 'ngx-treelist';
import { NONE } from 'ngx-treelist/core';
import { filter, lastValueFrom, takeWhile, tap } from 'rxjs';
import type { StoreLink } from './store-link';
import type { RowsPatch, TreeListFailure, TreeListRequest, TreeListRequestKind } from './types';

let requestCount = 0;

/** The write target of a list with a store: each command becomes a request, and the effects answer it. */
export class StoreTarget<T> implements ɵWriteTarget<T> {
  private readonly list = ɵinjectList<T>();
  private readonly rows = inject(ɵRows);
  private readonly pipeline = inject<ɵPipeline<T>>(ɵPipeline);
  private readonly zone = inject(NgZone);
  private readonly messages = ɵinjectMessages(ɵeditingMessages);

  /** `server` is the target that the effects hand a reviewed request on to, in server mode. */
  constructor(
    private readonly store: () => StoreLink<T>,
    private readonly server: () => ɵWriteTarget<T> | undefined,
  ) {}

  isOptimistic(): boolean {
    return !!this.store().optimistic && !this.server();
  }

  async approve(details: Parameters<NonNullable<ɵWriteTarget<T>['approve']>>[0]): Promise<T> {
    this.server()?.approve?.(details);
    return (await this.request(details)).item;
  }

  async send({ request, entry }: ɵWrite<T>): Promise<unknown> {
    const { item, patch } = await this.request(request, () => {
      // The store's rows have the change by now, so the list need not make it as well.
      this.rows.sync();
      this.pipeline.showOptimistically(entry);
    });
    return request.command === 'batch' && patch?.op === 'changes' ? patch.saved : item;
  }

  /** Inside the zone, where NgRx's `strictActionWithinNgZone` check wants every action. */
  dispatch(action: TreeListAction): void {
    this.zone.run(() => this.store().dispatch(action));
  }

  private async request(
    details: ɵWriteRequest<T>,
    onApplied?: () => void,
  ): Promise<{ item: T; patch?: RowsPatch<T> }> {
    const { actions, actions$, name } = this.store();
    const request: TreeListRequest<T> = { ...this.bodyOf(details), id: `${name}-${++requestCount}` };
    const isApplied = ({ type }: TreeListAction): boolean => type === actions.applied.type;
    const answering = lastValueFrom(
      actions$.pipe(
        ofType(actions.applied, actions.succeeded, actions.cancelled, actions.failed),
        filter((answer) => answer.request.id === request.id),
        tap((answer) => isApplied(answer) && onApplied?.()),
        takeWhile((answer) => isApplied(answer), true),
      ),
    );
    this.dispatch(actions[`${request.command}Requested`]({ request }));
    const answer = await answering;
    if ('error' in answer) throw this.withoutGenericMessage(answer.error);
    if (!('item' in answer)) throw new ɵVeto(answer.reason);
    return answer;
  }

  /** A failure in the store always has a message, but the generic one would add nothing to errors under the fields. */
  private withoutGenericMessage(failure: TreeListFailure): Partial<TreeListFailure> {
    return failure.fieldErrors && failure.message === this.messages().failed
      ? { ...failure, message: undefined }
      : failure;
  }

  private keysBelow(key: TreeListKey | null): TreeListKey[] {
    const { index } = this.rows.tree;
    const node = index.find(key);
    const below = node === NONE ? [] : index.hierarchy.subtree(node).slice(1);
    return below.filter((each) => !index.fillers.has(each)).map((each) => index.keyOf(each));
  }

  private bodyOf(details: ɵWriteRequest<T>): Omit<TreeListRequest<T>, 'id'> {
    if ('item' in details)
      return {
        ...details,
        command: details.command as TreeListRequestKind,
        position: this.list.newRowPosition(),
        ...(details.command === 'delete' && { descendantKeys: this.keysBelow(details.key) }),
      };
    if (details.command === 'batch')
      return {
        command: 'batch',
        item: details.changes[0].item,
        key: null,
        parentKey: null,
        changeSet: details.changes,
      };
    const { items, ...move } = details;
    return { ...move, item: items[0], key: move.keys[0] };
  }
}

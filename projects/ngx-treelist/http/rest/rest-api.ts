import type { HttpResponse } from '@angular/common/http';
import { TreeListKey, ɵinjectMessages, ɵserverMessages } from 'ngx-treelist';
import { isBlank, normalKey, readField, sameKey, withField, withFields } from 'ngx-treelist/core';
import { firstValueFrom, map, Observable, Subject } from 'rxjs';
import type { TreeListHttpRequest } from '../options';
import type { Values } from '../protocol';
import { RequestFailure, Transport } from '../transport';
import { isPathSegment, withNulls } from '../write-request';
import type { TreeListRestOptions, TreeListRestParams } from './rest-options';

const isGone = (error: unknown): boolean =>
  error instanceof RequestFailure && [404, 410].includes(error.status);

/** Sends the requests of a plain REST API. Create it in an injection context. */
export class RestApi<T> {
  readonly idField: string;
  readonly parentIdField: string;
  /** Emits when a failed create or move may have been stored, wholly or in part. */
  readonly unconfirmedWrites = new Subject<void>();
  readonly messages = ɵinjectMessages(ɵserverMessages);
  private readonly transport: Transport<T>;

  constructor(private readonly options: TreeListRestOptions<T>) {
    if (typeof options?.url !== 'string')
      throw new Error('ngx-treelist: A REST source needs a "url", such as { url: "/api/tasks" }.');
    this.idField = options.idField ?? 'id';
    this.parentIdField = options.parentIdField ?? 'parentId';
    this.transport = new Transport(options);
  }

  keyOf(item: T): TreeListKey {
    return readField(item, this.idField) as TreeListKey;
  }

  parentKeyOf(item: T): TreeListKey | null {
    return (readField(item, this.parentIdField) || null) as TreeListKey | null;
  }

  /** The children of a row, the top-level rows for null, or every row for undefined. */
  list(
    parentKey: TreeListKey | null | undefined,
    more: TreeListRestParams = {},
  ): Observable<{ items: T[]; count: number }> {
    const { options } = this;
    const { url = options.url, params } =
      parentKey === undefined
        ? {}
        : (options.childrenOf?.(parentKey) ?? {
            params: { [this.parentIdField]: parentKey ?? options.rootParentId ?? '' },
          });
    return this.transport
      .exchange({ operation: 'listChildren', method: 'GET', url, params: { ...params, ...more } })
      .pipe(
        map((reply) => {
          const rows = options.rowsOf?.(reply) ?? reply.body;
          if (!Array.isArray(rows))
            throw new Error(
              `ngx-treelist: The reply of ${url} is not an array. Say where its rows are with "rowsOf".`,
            );
          const count = options.countOf?.(reply) ?? parseInt(reply.headers.get('X-Total-Count')!);
          const all = rows.map((row) => this.checked(this.itemOf(row), url));
          const items = parentKey === undefined ? all : this.childrenAmong(all, parentKey);
          if (options.pageParams && items.length < all.length)
            throw new Error(
              `ngx-treelist: The reply of ${url} has rows of other parents. Say how to ask for one row's children with "childrenOf".`,
            );
          return { items, count };
        }),
      );
  }

  async get(key: TreeListKey): Promise<T> {
    const url = this.urlOf(key);
    return this.checked(
      this.itemOf((await this.send({ operation: 'locate', method: 'GET', url })).body),
      url,
    );
  }

  /**
   * Never retried, because the API would store the row twice. `seek` looks for the new row if the reply does not
   * identify it.
   */
  async create(item: T, values: Values, seek?: () => Promise<T | undefined>): Promise<T> {
    const { url } = this.options;
    try {
      const reply = await this.send(
        { operation: 'create', method: 'POST', url, body: this.bodyOf(values, item) },
        0,
      );
      return this.savedIn(reply) ?? (await this.find(reply, item)) ?? (await seek?.()) ?? item;
    } catch (error) {
      if (!(error instanceof RequestFailure) || !error.mayBeStored) throw error;
      const stored = await seek?.();
      if (stored) return stored;
      this.unconfirmedWrites.next();
      throw new Error(`${error.message} ${this.messages().createUnconfirmed}`, { cause: error });
    }
  }

  /** `item` has the `changes` already. */
  async update(key: TreeListKey, item: T, changes: Values): Promise<T> {
    const { updateMethod: method = 'PATCH' } = this.options;
    const body = this.bodyOf(method === 'PUT' ? { ...item, ...changes } : changes, item);
    try {
      return (
        this.savedIn(await this.send({ operation: 'update', method, url: this.urlOf(key), body })) ?? item
      );
    } catch (error) {
      throw isGone(error) ? new Error(this.messages().conflictGone, { cause: error }) : error;
    }
  }

  async move(keys: readonly TreeListKey[], parentKey: TreeListKey | null): Promise<void> {
    const changes = { [this.parentIdField]: parentKey };
    const items = await Promise.all(keys.map((key) => this.get(key)));
    const moved = items.filter((item) => !sameKey(this.parentKeyOf(item), parentKey));
    if (!moved.length) throw new Error(this.messages().serverCannotReorder);
    try {
      for (const item of moved) await this.update(this.keyOf(item), withFields(item, changes), changes);
    } catch (error) {
      // Some of them may have moved.
      this.unconfirmedWrites.next();
      throw error;
    }
  }

  async delete(key: TreeListKey): Promise<void> {
    try {
      await this.send({ operation: 'delete', method: 'DELETE', url: this.urlOf(key) });
    } catch (error) {
      // Somebody else deleted it first, or the reply to an earlier attempt was lost.
      if (!isGone(error)) throw error;
    }
  }

  /** Some APIs ignore a parameter that they do not know, or an empty one, and answer with more rows. */
  private childrenAmong(items: T[], parentKey: TreeListKey | null): T[] {
    const listed = new Set(parentKey === null ? items.map((item) => normalKey(this.keyOf(item))) : []);
    return items.filter((item) => {
      const named = readField(item, this.parentIdField);
      // The top level may be the children of a row that the list does not show.
      return parentKey === null
        ? !named || !listed.has(normalKey(named))
        : named === undefined || sameKey(named, parentKey);
    });
  }

  private send(request: TreeListHttpRequest, retries?: number): Promise<HttpResponse<unknown>> {
    return firstValueFrom(this.transport.exchange(request, retries));
  }

  private urlOf(key: TreeListKey): string {
    if (!isPathSegment(key)) throw new Error(this.messages().keyHasNoAddress(String(key)));
    return this.transport.urlOf(encodeURIComponent(key));
  }

  private bodyOf(values: Values, item: T): object {
    const { rootParentId } = this.options;
    const isAtTop = rootParentId !== undefined && values[this.parentIdField] === null;
    const sent = isAtTop ? { ...values, [this.parentIdField]: rootParentId } : values;
    return withNulls(this.options.toValues?.(sent, item) ?? sent);
  }

  private itemOf(values: unknown): T {
    const { rootParentId } = this.options;
    const item = this.options.toItem?.(values as Values) ?? (values as T);
    const isAtTop = rootParentId !== undefined && sameKey(readField(item, this.parentIdField), rootParentId);
    return isAtTop ? withField(item, this.parentIdField, null) : item;
  }

  private checked(item: T, url: string): T {
    if (item && !isBlank(this.keyOf(item))) return item;
    throw new Error(`ngx-treelist: A row of ${url} has no "${this.idField}". Name its id with "idField".`);
  }

  /** The row in a reply, unless that is empty or holds less, such as `{ ok: true }` or only the id. */
  private savedIn({ body }: HttpResponse<unknown>): T | undefined {
    const item =
      body && typeof body === 'object' && Object.keys(body).length > 1 ? this.itemOf(body) : undefined;
    return item && !isBlank(this.keyOf(item)) ? item : undefined;
  }

  /** Fetches a new row when the reply has only its id or its address. */
  private async find({ body, headers }: HttpResponse<unknown>, item: T): Promise<T | undefined> {
    const location = headers.get('Location')?.match(/([^/?#]+)\/?([?#]|$)/)?.[1];
    const id =
      (typeof body === 'object' ? readField(body ?? {}, this.idField) : body) ??
      (location && decodeURIComponent(location));
    if (isBlank(id)) return undefined;
    // The row is stored, so a failure to read it must not look like a failed save.
    return this.get(id as TreeListKey).catch(() => withFields(item, { [this.idField]: id }));
  }
}

import { assertInInjectionContext, inject, NgZone } from '@angular/core';
import {
  TreeListServerChange,
  TreeListServerEvent,
  TreeListServerQuery,
  TreeListServerRow,
  TreeListServerSource,
  TreeListServerRefusal,
  ɵinjectMessages,
  ɵserverMessages,
} from 'ngx-treelist';
import {
  catchError,
  filter,
  map,
  merge,
  Observable,
  of,
  Subject,
  switchMap,
  take,
  tap,
  throwError,
} from 'rxjs';
import { changeStream } from './change-stream';
import type { TreeListHttpOptions } from './options';
import type { Commit, Reads, Row } from './protocol';
import { RequestFailure, RETRY_DELAY, Transport } from './transport';
import { writeRequest } from './write-request';

const READ_OPERATIONS = {
  children: 'listChildren',
  search: 'search',
  locate: 'locate',
  totals: 'computeTotals',
  values: 'listValues',
} as const;

interface Read {
  readonly query: TreeListServerQuery;
}

/** A `serverSource` that speaks the package's REST protocol through `HttpClient`. Call it in an injection context. */
export function treeListHttpSource<T>(options: TreeListHttpOptions<T>): TreeListServerSource<T> {
  assertInInjectionContext(treeListHttpSource);
  if (typeof options?.url !== 'string')
    throw new Error('ngx-treelist: treeListHttpSource needs a "url", such as { url: "/api/rows" }.');
  const transport = new Transport(options);
  const zone = inject(NgZone);
  const messages = ɵinjectMessages(ɵserverMessages);
  /** The last commit that each read included. */
  const sequences = new Subject<number | undefined>();

  const rowOf = ({ values, ...row }: Row): TreeListServerRow<T> => ({
    ...row,
    item: options.toItem?.(values) ?? (values as T),
  });
  const changesOf = ({ changes }: Commit): TreeListServerChange<T>[] =>
    changes.map((change) => ({ ...change, row: rowOf(change.row) }));

  function read<P extends keyof Reads>(url: P, request: Read & { scope?: string }): Observable<Reads[P]> {
    const { keepDescendants, ...query } = request.query;
    const body = { ...request, query: { ...query, includeDescendants: keepDescendants } };
    return transport
      .send<Reads[P]>({ operation: READ_OPERATIONS[url], method: 'POST', url, body })
      .pipe(tap((reply) => sequences.next((reply as { sequence?: number } | null)?.sequence)));
  }

  function readRows<P extends 'children' | 'search'>(
    url: P,
    body: Read,
  ): Observable<Omit<Reads[P], 'rows'> & { rows: TreeListServerRow<T>[] }> {
    return read(url, body).pipe(
      map((block) => {
        if (Array.isArray(block?.rows)) return { ...block, rows: block.rows.map(rowOf) };
        throw new Error(
          `ngx-treelist: the reply of ${transport.urlOf(url)} has no "rows". Use "mapReply" for an API of another shape.`,
        );
      }),
    );
  }

  function refusalOf(error: unknown): unknown {
    if (!(error instanceof RequestFailure)) return error;
    const { status, problem, message } = error;
    if (status < 400 || status === 408 || status >= 500) {
      // Whatever failed may have failed after the write was stored.
      return {
        message: `${message} ${messages().saveUnconfirmed}`,
        isUnconfirmed: true,
      } satisfies TreeListServerRefusal<T>;
    }
    return {
      message,
      errors: problem.errors?.map((each) => ({ operation: 0, ...each })),
      conflicts: problem.conflicts?.map((each) => ({
        operation: 0,
        ...each,
        current: each.current && rowOf(each.current),
      })),
    } satisfies TreeListServerRefusal<T>;
  }

  function eventsAfter(after: number | undefined, url: string): Observable<TreeListServerEvent<T>> {
    const { withCredentials, retryDelay = RETRY_DELAY } = options;
    const stream = changeStream({ url, after, withCredentials, retryDelay }).pipe(
      map((event): TreeListServerEvent<T> =>
        event.type === 'commits' ? { type: 'changes', changes: event.commits.flatMap(changesOf) } : event,
      ),
    );
    // A read that was overtaken by the first lacks commits that the feed will not bring.
    const overtaken = sequences.pipe(
      filter((sequence) => sequence !== undefined && after !== undefined && sequence < after),
      take(1),
      map(() => ({ type: 'reset' }) as const),
    );
    // Its timers would keep an app with Zone.js from ever being stable.
    return new Observable((subscriber) =>
      zone.runOutsideAngular(() => merge(stream, overtaken).subscribe(subscriber)),
    );
  }

  const { changesUrl = transport.urlOf('changes') } = options;
  return {
    children: (request) => readRows('children', request),
    search: (request) => readRows('search', request),
    locate: (request) =>
      read('locate', request).pipe(
        map(({ path }) => path && path.map(({ index, row }) => ({ index, row: rowOf(row) }))),
        catchError((error) =>
          error instanceof RequestFailure && error.status === 404 ? of(null) : throwError(() => error),
        ),
      ),
    totals: (request) =>
      read('totals', { ...request, scope: 'branch' }).pipe(
        map(({ totals }) => totals.map(({ value }) => value)),
      ),
    values: (request) =>
      read('values', request).pipe(
        map(({ values, truncated }) => ({ values: values.map(({ value }) => value), hasMore: truncated })),
      ),
    write: (operations, idempotencyKey) =>
      transport
        .send<Commit>({
          ...writeRequest(operations, options),
          headers: { 'Idempotency-Key': idempotencyKey },
        })
        .pipe(
          map(changesOf),
          catchError((error) => throwError(() => refusalOf(error))),
        ),
    watch: changesUrl
      ? () =>
          sequences.pipe(
            take(1),
            switchMap((after) => eventsAfter(after, changesUrl)),
          )
      : undefined,
  };
}

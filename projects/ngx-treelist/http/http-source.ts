import { assertInInjectionContext, inject, LOCALE_ID, NgZone } from '@angular/core';
import {
  TreeListServerBlockOptions,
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
import { changeStream, StreamEvent } from './change-stream';
import type { TreeListHttpOptions } from './options';
import type { Commit, Reads, Row } from './protocol';
import { RequestFailure, Transport } from './transport';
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

/**
 * Creates a `serverSource` that speaks the library's own HTTP protocol through `HttpClient`. Call it in an injection
 * context.
 *
 * @example
 * ```ts
 * source = treeListHttpSource<Territory>({ url: '/api/territories' });
 * ```
 */
export function treeListHttpSource<T>(options: TreeListHttpOptions<T>): TreeListServerSource<T> {
  assertInInjectionContext(treeListHttpSource);
  if (typeof options?.url !== 'string')
    throw new Error('ngx-treelist: treeListHttpSource needs a "url", such as { url: "/api/rows" }.');
  const transport = new Transport(options);
  const [zone, locale] = [inject(NgZone), inject(LOCALE_ID)];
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
    const { status, problem, message, mayBeStored } = error;
    const isVerdict =
      status >= 400 && status < 500 && !!(problem.errors?.length || problem.conflicts?.length);
    if (mayBeStored && !isVerdict) {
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

  function eventOf(event: StreamEvent): TreeListServerEvent<T> {
    const { feedWaiting, feedRefused, feedStopped } = messages();
    switch (event.type) {
      case 'commits':
        return { type: 'changes', changes: event.commits.flatMap(changesOf) };
      case 'waiting':
        return {
          type: 'disconnected',
          reason: feedWaiting(new Date(event.until).toLocaleTimeString(locale, { timeStyle: 'short' })),
        };
      case 'stopped':
        return {
          type: 'disconnected',
          reason: event.status === 401 || event.status === 403 ? feedRefused : feedStopped(event.status),
          retry: () => zone.runOutsideAngular(event.resume),
        };
      default:
        return event;
    }
  }

  function eventsAfter(after: number | undefined, url: string): Observable<TreeListServerEvent<T>> {
    const stream = changeStream(url, after, options).pipe(map(eventOf));
    // A read that is older than the feed's starting point lacks commits that the feed will not send.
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

  // A server of an earlier protocol refuses what it does not know.
  let takesNeighbour = false;
  const { changesUrl = transport.urlOf('changes') } = options;
  return {
    children: (request, reading?: TreeListServerBlockOptions) =>
      readRows('children', {
        ...request,
        ...(takesNeighbour && reading?.neighbour && { neighbour: reading.neighbour }),
      }).pipe(map(({ takesNeighbour: does, ...block }) => ((takesNeighbour = !!does), block))),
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
          // A 204 has no body.
          map((commit) => (commit?.changes ? changesOf(commit) : [])),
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

import { HttpClient, HttpErrorResponse, HttpResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import { ɵinjectMessages, ɵrefusalFrom, ɵserverMessages } from 'ngx-treelist';
import { catchError, defer, map, Observable, tap, throwError, timeout, TimeoutError } from 'rxjs';
import { retryTransientFailures } from './back-off';
import type { TreeListHttpOptions, TreeListHttpRequest } from './options';
import type { Problem } from './protocol';

export const RETRY_DELAY = 500;
const RETRIES = 3;
/** Longer than the reference server lets a statement run. */
const TIMEOUT = 35_000;

/** A request that failed, with a message fit for the user. Its status is 0 if there was no reply. */
export class RequestFailure extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly problem: Problem,
    /** Whether any attempt failed in a way that may have come after the write was stored. */
    readonly mayBeStored: boolean,
    cause: unknown,
  ) {
    super(message, { cause });
  }
}

/** Sends the protocol's requests through `HttpClient` and the app's hooks. */
export class Transport<T> {
  private readonly http = inject(HttpClient);
  private readonly messages = ɵinjectMessages(ɵserverMessages);

  constructor(private readonly options: TreeListHttpOptions<T>) {}

  urlOf(path: string): string {
    return `${this.options.url.replace(/\/$/, '')}/${path}`;
  }

  /** Sends a request of the protocol, whose `url` is relative. */
  send<R>(relative: TreeListHttpRequest): Observable<R> {
    const request = { ...relative, url: this.urlOf(relative.url) };
    return this.exchange(request).pipe(
      map((reply) => (this.options.mapReply?.(reply, request) ?? reply.body) as R),
    );
  }

  exchange(
    request: TreeListHttpRequest,
    retries = this.options.retries ?? RETRIES,
  ): Observable<HttpResponse<unknown>> {
    const { options } = this;
    let mayBeStored = false;
    return defer(() => {
      const { method, url, body, params, headers } = options.mapRequest?.(request) ?? request;
      const { withCredentials } = options;
      return this.http.request(method, url, { body, params, headers, withCredentials, observe: 'response' });
    }).pipe(
      timeout(options.timeout ?? TIMEOUT),
      tap({
        error: ({ status = 0 }: HttpErrorResponse) =>
          (mayBeStored ||= status < 400 || status === 408 || status >= 500),
      }),
      retryTransientFailures(retries, options.retryDelay ?? RETRY_DELAY),
      catchError((error: unknown) => throwError(() => this.failureFrom(error, request, mayBeStored))),
    );
  }

  private failureFrom(error: unknown, request: TreeListHttpRequest, mayBeStored: boolean): unknown {
    const { serverUnreachable, serverFailed, serverSentNoJson } = this.messages();
    if (error instanceof TimeoutError || (error instanceof HttpErrorResponse && !error.status))
      return new RequestFailure(serverUnreachable, 0, {}, true, error);
    if (!(error instanceof HttpErrorResponse)) return error;
    if (error.status < 300) return new RequestFailure(serverSentNoJson, error.status, {}, mayBeStored, error);

    const body: unknown = this.options.mapError?.(error, request) ?? error.error;
    // A proxy's error page is no message, and neither is the parser's complaint about it.
    const problem = body && typeof body === 'object' && error.status >= 400 ? body : {};
    const { message = serverFailed(error.status), fieldErrors } = ɵrefusalFrom(
      { error: problem },
      serverFailed(error.status),
    );
    const errors = Object.entries(fieldErrors ?? {}).map(([field, texts]) => ({
      field,
      message: [texts].flat().join(' '),
    }));
    // The protocol's own errors also name their operation.
    const given = (problem as Problem).errors;
    const isOwn =
      Array.isArray(given) &&
      given.length > 0 &&
      given.every((each) => typeof each?.message === 'string' && typeof each.field === 'string');
    return new RequestFailure(
      message,
      error.status,
      isOwn ? problem : { ...problem, errors: fieldErrors && errors },
      mayBeStored,
      error,
    );
  }
}

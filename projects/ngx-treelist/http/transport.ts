import { HttpClient, HttpErrorResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import { ɵinjectMessages, ɵrefusalFrom, ɵserverMessages } from 'ngx-treelist';
import { catchError, defer, map, Observable, throwError, timeout, TimeoutError } from 'rxjs';
import { repeatPassingFailures } from './back-off';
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

  send<R>(relative: TreeListHttpRequest): Observable<R> {
    const { options } = this;
    const request = { ...relative, url: this.urlOf(relative.url) };
    return defer(() => {
      const { method, url, body, params, headers } = options.mapRequest?.(request) ?? request;
      const { withCredentials } = options;
      return this.http.request(method, url, { body, params, headers, withCredentials, observe: 'response' });
    }).pipe(
      timeout(options.timeout ?? TIMEOUT),
      repeatPassingFailures(options.retries ?? RETRIES, options.retryDelay ?? RETRY_DELAY),
      map((reply) => (options.mapReply?.(reply, request) ?? reply.body) as R),
      catchError((error: unknown) => throwError(() => this.failureFrom(error, request))),
    );
  }

  private failureFrom(error: unknown, request: TreeListHttpRequest): unknown {
    const { serverUnreachable, serverFailed } = this.messages();
    if (error instanceof TimeoutError || (error instanceof HttpErrorResponse && !error.status))
      return new RequestFailure(serverUnreachable, 0, {}, error);
    if (!(error instanceof HttpErrorResponse)) return error;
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
    const isOwn = Array.isArray(given) && given.every((each) => typeof each?.message === 'string');
    return new RequestFailure(
      message,
      error.status,
      isOwn ? problem : { ...problem, errors: fieldErrors && errors },
      error,
    );
  }
}

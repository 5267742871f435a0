import type { HttpErrorResponse, HttpResponse } from '@angular/common/http';

/** A request of the library's HTTP protocol, before it is sent. */
export interface TreeListHttpRequest {
  /** The request's `operationId` in the protocol. */
  readonly operation:
    | 'listChildren'
    | 'search'
    | 'locate'
    | 'computeTotals'
    | 'listValues'
    | 'create'
    | 'update'
    | 'move'
    | 'delete'
    | 'undelete'
    | 'batch';
  /** The HTTP method. */
  readonly method: string;
  /** The address, without the query parameters. */
  readonly url: string;
  /** The query parameters. */
  readonly params?: Readonly<Record<string, string | number | boolean>>;
  /** The request headers. */
  readonly headers?: Readonly<Record<string, string>>;
  /** The body, which is sent as JSON. */
  readonly body?: unknown;
}

/** The settings of `treeListHttpSource`. Its functions adapt the protocol to an API that you already have. */
export interface TreeListHttpOptions<T> {
  /** The address that the protocol's paths are relative to, such as `/api/territories`. */
  readonly url: string;
  /** The address of the change feed, or false if there is none. By default it is `changes` below `url`. */
  readonly changesUrl?: string | false;
  /**
   * Returns the headers for the change feed, which bypasses interceptors. It is called before each connection, so it
   * can renew a token.
   */
  changesHeaders?(): Readonly<Record<string, string>> | Promise<Readonly<Record<string, string>>>;
  /** How many milliseconds the change feed may be silent before it is reopened. The default is 45,000. */
  readonly changesTimeout?: number;
  /** Whether requests and the change feed send cookies to another origin. */
  readonly withCredentials?: boolean;
  /** How often a request is repeated after no reply, or a status of 408, 429, 502 or 503. The default is 3. */
  readonly retries?: number;
  /** The milliseconds before the first retry. The delay doubles with each further one. The default is 500. */
  readonly retryDelay?: number;
  /** The milliseconds after which a request counts as unanswered. The default is 35,000. */
  readonly timeout?: number;
  /** Converts the values that the server sends for a row into your item. */
  toItem?(values: Readonly<Record<string, unknown>>): T;
  /** Converts the fields that are being saved into the values to send. */
  toValues?(values: Readonly<Record<string, unknown>>, item: T): Readonly<Record<string, unknown>>;
  /** Turns a request of the protocol into one of your API. */
  mapRequest?(request: TreeListHttpRequest): TreeListHttpRequest;
  /** Turns your API's reply into the protocol's body. `request` is the one before `mapRequest`. */
  mapReply?(reply: HttpResponse<unknown>, request: TreeListHttpRequest): unknown;
  /** Turns your API's error into a body like the protocol's `Problem`. */
  mapError?(error: HttpErrorResponse, request: TreeListHttpRequest): unknown;
}

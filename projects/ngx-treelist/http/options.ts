import type { HttpErrorResponse, HttpResponse } from '@angular/common/http';

/** A request as the protocol has it, before it is sent. */
export interface TreeListHttpRequest {
  /** Its `operationId` in the protocol. */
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
  readonly method: string;
  readonly url: string;
  readonly params?: Readonly<Record<string, string | number | boolean>>;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: unknown;
}

/** The settings of `treeListHttpSource`. The hooks map the protocol onto an API that already exists. */
export interface TreeListHttpOptions<T> {
  /** What the protocol's paths are relative to, such as `/api/territories`. */
  readonly url: string;
  /** The address of the change feed, by default `changes` below `url`; false if there is none. */
  readonly changesUrl?: string | false;
  /** Headers for the feed, which passes no interceptor. It is asked before each connection, so a token can be renewed. */
  changesHeaders?(): Readonly<Record<string, string>> | Promise<Readonly<Record<string, string>>>;
  /** Milliseconds without a sign from the feed, after which it is opened again. 45,000 unless given. */
  readonly changesTimeout?: number;
  /** Whether cookies go to another origin, with requests and with the feed. */
  readonly withCredentials?: boolean;
  /** How often a request is repeated after no reply, a 408, 429, 502 or 503. 3 unless given. */
  readonly retries?: number;
  /** Milliseconds before the first repeat, doubling from there. 500 unless given. */
  readonly retryDelay?: number;
  /** Milliseconds after which a request counts as having no reply. 35,000 unless given. */
  readonly timeout?: number;
  /** Makes an item of a row's values. */
  toItem?(values: Readonly<Record<string, unknown>>): T;
  /** Makes what is sent of the fields that are being saved. */
  toValues?(values: Readonly<Record<string, unknown>>, item: T): Readonly<Record<string, unknown>>;
  /** Turns a request of the protocol into one of your API. */
  mapRequest?(request: TreeListHttpRequest): TreeListHttpRequest;
  /** Turns your API's reply into the protocol's body. `request` is the one before `mapRequest`. */
  mapReply?(reply: HttpResponse<unknown>, request: TreeListHttpRequest): unknown;
  /** Turns your API's error into a body like the protocol's `Problem`. */
  mapError?(error: HttpErrorResponse, request: TreeListHttpRequest): unknown;
}

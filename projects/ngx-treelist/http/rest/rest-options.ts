import type { HttpErrorResponse, HttpResponse } from '@angular/common/http';
import type { TreeListKey, TreeListServerQuery } from 'ngx-treelist';

/** The parameters of a request's address. */
export type TreeListRestParams = Readonly<Record<string, string | number | boolean>>;

/** Describes a plain REST API. Only `url` is required. */
export interface TreeListRestOptions<T> {
  /** The collection, such as `/api/tasks`. A row is at this address and its id. */
  readonly url: string;
  /** The field of a row that holds its id. `id` unless given. */
  readonly idField?: string;
  /** The field of a row that holds its parent's id. `parentId` unless given. */
  readonly parentIdField?: string;
  /** What the API's top-level rows have as their parent's id, such as `''` or 0. Null unless given. */
  readonly rootParentId?: TreeListKey;
  /** `PATCH`, the default, sends the fields that changed. `PUT` sends the whole row. */
  readonly updateMethod?: 'PATCH' | 'PUT';
  /** Whether cookies go to another origin. */
  readonly withCredentials?: boolean;
  /** How often a request other than a POST is repeated after no reply, a 408, 429, 502 or 503. 3 unless given. */
  readonly retries?: number;
  /** Milliseconds after which a request counts as having no reply. 35,000 unless given. */
  readonly timeout?: number;
  /** Whether a row has children, or how many. Without it, each row has an expander until it has been opened. */
  hasChildren?(item: T): boolean | number | null | undefined;
  /** Where a row's children are, or for null the top-level rows. By default `?parentId=7`, and `?parentId=`. */
  childrenOf?(parentKey: TreeListKey | null): { readonly url?: string; readonly params?: TreeListRestParams };
  /** For an API that has pages. Without it, all of a row's children come at once. */
  pageParams?(offset: number, limit: number): TreeListRestParams;
  /** For an API that sorts and filters. Without it, a list that has no pages is sorted in the browser. */
  queryParams?(query: TreeListServerQuery): TreeListRestParams;
  /** The rows in the reply to a listing. By default its body. */
  rowsOf?(reply: HttpResponse<unknown>): readonly unknown[];
  /** With `pageParams`, the number of rows on all pages. By default the header `X-Total-Count`. */
  countOf?(reply: HttpResponse<unknown>): number;
  /** Makes an item of a row as the API sends it. */
  toItem?(values: Readonly<Record<string, unknown>>): T;
  /** Makes the body of a request from the fields that are being saved. */
  toValues?(values: Readonly<Record<string, unknown>>, item: T): Readonly<Record<string, unknown>>;
  /** Turns an error whose form the list does not know into `{ message, errors: { field: [text] } }`. */
  mapError?(error: HttpErrorResponse): unknown;
}

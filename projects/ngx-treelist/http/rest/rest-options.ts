import type { HttpErrorResponse, HttpResponse } from '@angular/common/http';
import type { TreeListKey, TreeListServerQuery } from 'ngx-treelist';

/** The query parameters of a request. */
export type TreeListRestParams = Readonly<Record<string, string | number | boolean>>;

/** Describes a plain REST API. Only `url` is required. */
export interface TreeListRestOptions<T> {
  /** The address of the collection, such as `/api/tasks`. A row's address is this followed by its id. */
  readonly url: string;
  /** The field that holds a row's id. The default is `id`. */
  readonly idField?: string;
  /** The field that holds the id of a row's parent. The default is `parentId`. */
  readonly parentIdField?: string;
  /** The parent id that the API's top-level rows have, such as `''` or 0. The default is null. */
  readonly rootParentId?: TreeListKey;
  /** `PATCH`, the default, sends the fields that changed. `PUT` sends the whole row. */
  readonly updateMethod?: 'PATCH' | 'PUT';
  /** Whether requests send cookies to another origin. */
  readonly withCredentials?: boolean;
  /**
   * How often a request other than a POST is repeated after no reply, or a status of 408, 429, 502 or 503. The default
   * is 3.
   */
  readonly retries?: number;
  /** The milliseconds after which a request counts as unanswered. The default is 35,000. */
  readonly timeout?: number;
  /** Says whether a row has children, or how many. Without it, each row has an expander until it has been opened. */
  hasChildren?(item: T): boolean | number | null | undefined;
  /**
   * Returns the address and parameters that list a row's children, or the top-level rows for null. The defaults are
   * like `?parentId=7` and `?parentId=`.
   */
  childrenOf?(parentKey: TreeListKey | null): { readonly url?: string; readonly params?: TreeListRestParams };
  /**
   * Returns the parameters for one page, if your API has pages. Without it, all of a row's children are fetched at
   * once.
   */
  pageParams?(offset: number, limit: number): TreeListRestParams;
  /**
   * Returns the parameters for the sort, the search and the filters. Without it, an API that has no pages is sorted in
   * the browser.
   */
  queryParams?(query: TreeListServerQuery): TreeListRestParams;
  /** Returns the rows in the reply to a list request. By default the body is the array of rows. */
  rowsOf?(reply: HttpResponse<unknown>): readonly unknown[];
  /**
   * With `pageParams`, returns the number of rows on all pages. By default it is read from the header `X-Total-Count`.
   */
  countOf?(reply: HttpResponse<unknown>): number;
  /** Converts a row as the API sends it into your item. */
  toItem?(values: Readonly<Record<string, unknown>>): T;
  /** Converts the fields that are being saved into the body of the request. */
  toValues?(values: Readonly<Record<string, unknown>>, item: T): Readonly<Record<string, unknown>>;
  /** Turns an error whose form the list does not know into `{ message, errors: { field: [text] } }`. */
  mapError?(error: HttpErrorResponse): unknown;
}

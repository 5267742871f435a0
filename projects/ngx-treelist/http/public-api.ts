/**
 * Server sources and a data source for HTTP and REST APIs.
 *
 * @packageDocumentation
 */

export { treeListHttpSource } from './http-source';
export type { TreeListHttpOptions, TreeListHttpRequest } from './options';
export { treeListRestDataSource, type TreeListRestDataSource } from './rest/rest-data-source';
export type { TreeListRestOptions, TreeListRestParams } from './rest/rest-options';
export { treeListRestSource } from './rest/rest-source';

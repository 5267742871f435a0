export { treeListHttpSource } from './http-source';
export type { TreeListHttpOptions, TreeListHttpRequest } from './options';

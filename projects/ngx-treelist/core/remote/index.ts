export { applyServerChange, type QueryReach } from './apply-server-change';
export { BlockLoader, blocksOf, UnsettledBlock } from './block-loader';
export { parentKeyFrom, RowCache } from './row-cache';
export type { ServerChange, ServerRow, Span } from './server-row';
export { SparseRows } from './sparse-rows';

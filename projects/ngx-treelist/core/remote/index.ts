export { applyServerChange, type QueryEffects } from './apply-server-change';
export { BlockLoader, blocksOf, IncompleteBlockError } from './block-loader';
export { parentKeyFrom, RowCache } from './row-cache';
export type { ServerChange, ServerRow, Span } from './server-row';
export { SparseRows } from './sparse-rows';

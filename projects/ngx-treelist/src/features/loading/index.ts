export { TreeListLoadOnDemand } from './load-on-demand';
export type { TreeListLoadChildren } from './loader';

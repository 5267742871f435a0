import { TreeListLoadOnDemand } from './load-on-demand';

export const LOADING_DIRECTIVES = [TreeListLoadOnDemand];

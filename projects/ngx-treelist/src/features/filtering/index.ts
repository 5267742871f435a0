export { TreeListFilterMenu } from './filter-menu';
export { TreeListFilterRow } from './filter-row';

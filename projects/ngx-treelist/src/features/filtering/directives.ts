import { TreeListFilterMenu } from './filter-menu';
import { TreeListFilterRow } from './filter-row';

export const FILTERING_DIRECTIVES = [TreeListFilterMenu, TreeListFilterRow];

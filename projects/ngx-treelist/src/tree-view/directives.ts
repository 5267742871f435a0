export const TREE_VIEW_DIRECTIVES = [] as const;

export const LOADING_DIRECTIVES = [] as const;

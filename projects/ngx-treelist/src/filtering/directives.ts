export const FILTERING_DIRECTIVES = [] as const;

export const EXPLORER_DIRECTIVES = [] as const;

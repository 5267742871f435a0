export const SERVER_MODE_DIRECTIVES = [] as const;

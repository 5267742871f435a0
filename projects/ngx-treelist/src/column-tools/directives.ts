export const COLUMN_TOOLS_DIRECTIVES = [] as const;

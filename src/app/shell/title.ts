export const pageTitle = (name: string): string => `${name} · ngx-treelist`;

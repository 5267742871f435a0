export const columnToolsMessages = {};

export const explorerMessages = {};

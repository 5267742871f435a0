export const loadingMessages = {};

export const filteringMessages = {};

export const treeViewMessages = {};

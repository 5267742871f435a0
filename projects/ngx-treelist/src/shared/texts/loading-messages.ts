export const loadingMessages = {
  branchNotLoaded: 'Could not load',
  retryBranch: 'Retry',
  loadingBranch: (name: string): string => `Loading ${name}`,
  branchLoaded: (name: string, count: number): string =>
    `${name}: ${count === 1 ? '1 row' : `${count} rows`} loaded`,
  branchFailed: (name: string, reason: string): string => `${name}: ${reason}`,
};

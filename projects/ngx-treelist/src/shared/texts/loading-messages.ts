export const loadingMessages = {
  /** Shown in a row whose children failed to load, if the error has no message. */
  branchNotLoaded: 'Could not load',
  /** The button in a row that loads its children again after a failure. */
  retryBranch: 'Retry',
  /** Announced when a row's children start to load. */
  loadingBranch: (name: string): string => `Loading ${name}`,
  /** Announced after a row's children have loaded. */
  branchLoaded: (name: string, count: number): string =>
    `${name}: ${count === 1 ? '1 row' : `${count} rows`} loaded`,
  /** Announced when a row's children failed to load. */
  branchFailed: (name: string, reason: string): string => `${name}: ${reason}`,
};

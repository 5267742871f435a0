/** Notices whether the user presses, clicks or types anything from now on. The result says so, and ends the watch. */
export function watchUserActivity(document: Document): () => boolean {
  const watch = new AbortController();
  for (const type of ['keydown', 'pointerdown', 'input'])
    document.addEventListener(type, () => watch.abort(), { capture: true, signal: watch.signal });
  let hasActed: boolean | undefined;
  return () => {
    hasActed ??= watch.signal.aborted;
    watch.abort();
    return hasActed;
  };
}

export interface UserActivity {
  /** Whether the user has pressed, clicked or typed anything since the watch began. */
  hasActed(): boolean;
  stop(): void;
}

export function watchUserActivity(document: Document): UserActivity {
  const watch = new AbortController();
  let hasActed = false;
  const notice = (): void => {
    hasActed = true;
    watch.abort();
  };
  for (const type of ['keydown', 'pointerdown', 'input'])
    document.addEventListener(type, notice, { capture: true, signal: watch.signal });
  return { hasActed: () => hasActed, stop: () => watch.abort() };
}

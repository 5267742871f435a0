/** Jasmine's own clock cannot be installed once another spec has loaded Zone.js. RxJS uses intervals as timeouts. */
export function stopTime() {
  const timers = new Set<{ at: number; run(): void }>();
  let now = Date.parse('2030-01-01T00:00:00Z');
  spyOn(Date, 'now').and.callFake(() => now);
  for (const kind of ['Timeout', 'Interval']) {
    spyOn<any>(window, `set${kind}`).and.callFake((run, delay = 0) =>
      [...timers.add({ at: now + delay, run })].at(-1),
    );
    spyOn<any>(window, `clear${kind}`).and.callFake((timer) => timers.delete(timer));
  }
  return (milliseconds: number) => {
    now += milliseconds;
    for (const timer of [...timers]) if (timer.at <= now && timers.delete(timer)) timer.run();
  };
}

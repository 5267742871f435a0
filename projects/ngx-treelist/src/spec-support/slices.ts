/**
 * Makes each step of a long list's work use up its slice, and holds the list's pauses until the spec ends them.
 * To be called in a spec.
 */
export function holdSlices() {
  let now = 0;
  const waiting = new Set<any>();
  spyOn(performance, 'now').and.callFake(() => (now += 15));
  spyOn(window, 'MessageChannel').and.callFake(function () {
    const port1 = Object.assign(new EventTarget(), {
      start: () => undefined,
      close: () => waiting.delete(port1),
    });
    return { port1, port2: { postMessage: () => waiting.add(port1) } };
  } as any);
  return {
    get isPaused() {
      return waiting.size > 0;
    },
    /** Runs so many slices, or all that there are. Gives how many ran. */
    run(most = Infinity) {
      let count = 0;
      for (; count < most && waiting.size; count++) [...waiting][0].dispatchEvent(new Event('message'));
      return count;
    },
  };
}

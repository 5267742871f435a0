import { stopTime } from '../src/spec-support/stop-time';
import { BLOCK, ROW, setUp } from './spec-support/http-setup';

describe('the change feed', () => {
  let tick: (milliseconds: number) => void;
  let streams: any[];
  let events: any;

  /** Streams take tasks of their own, and the timers are stopped. */
  async function turns() {
    for (let turn = 0; turn < 3; turn++) {
      const { port1, port2 } = new MessageChannel();
      await new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(null)));
    }
  }

  beforeEach(() => {
    [tick, streams] = [stopTime(), []];
    spyOn(window, 'fetch').and.callFake(
      (url, { signal, headers }: any) =>
        new Promise((resolve) => {
          let controller;
          const body = new ReadableStream({ start: (given) => void (controller = given) });
          const write = (text: string) => {
            resolve(
              new Response(body.locked ? null : body, { headers: { 'Content-Type': 'text/event-stream' } }),
            );
            controller.enqueue(new TextEncoder().encode(text));
            return turns();
          };
          streams.push({
            url,
            signal,
            headers,
            write,
            emit: (name, data) => write(`event: ${name}\ndata: ${JSON.stringify(data)}\n\n`),
            end: () => (controller.close(), turns()),
            refuse: (status, given = {}) => (
              resolve(new Response(null, { status, headers: given })),
              turns()
            ),
          });
        }),
    );
  });
  afterEach(() => events.subscription.unsubscribe());

  async function watching(options = {}) {
    const { source, start, next } = setUp(options);
    events = start(source.watch());
    const readAt = (sequence: number) => (
      start(source.children(BLOCK)),
      next().flush({ sequence, count: 0, rows: [] })
    );
    readAt(5);
    await turns();
    return { readAt, types: () => events.values.map(({ type }) => type) };
  }
  const later = (milliseconds: number) => (tick(milliseconds), turns());
  const commit = (sequence: number) => ({ sequence, changes: [{ type: 'updated', row: ROW }] });

  it('starts after the first read, and goes on where it broke off', async () => {
    const { types } = await watching();
    await streams[0].emit('commit', commit(6));
    await streams[0].end();
    await later(1000);
    await streams[1].emit('ready', { sequence: 6 });
    events.subscription.unsubscribe();
    expect(streams.map(({ url, signal }) => [url, signal.aborted])).toEqual([
      ['/api/changes?after=5', true],
      ['/api/changes?after=6', true],
    ]);
    expect(types()).toEqual(['changes', 'disconnected', 'connected']);
  });

  it('hands a burst of commits over together, however they are cut up', async () => {
    await watching();
    const text = [6, 7, 8]
      .map((sequence) => `:\r\nevent:commit\r\ndata: ${JSON.stringify(commit(sequence))}\r\n\r\n`)
      .join('');
    for (const part of text.split(/(?<=\r|ro)/)) await streams[0].write(part);
    tick(30);
    expect(events.values.map(({ changes }) => changes.length)).toEqual([3]);
  });

  it('resets when a read turns out to be older than the feed’s start', async () => {
    const { readAt, types } = await watching();
    readAt(4);
    expect(types()).toEqual(['reset']);
  });

  it('rests while the page is hidden', async () => {
    await watching();
    const hidden = spyOnProperty(document, 'hidden');
    for (const isHidden of [true, false]) {
      hidden.and.returnValue(isHidden);
      document.dispatchEvent(new Event('visibilitychange'));
      await turns();
      expect(streams.at(-1).signal.aborted).toBe(isHidden);
    }
  });

  it('notices a missed heartbeat, and sends a fresh token each time', async () => {
    let tokens = 0;
    const { types } = await watching({
      changesHeaders: async () => ({ Authorization: `Bearer ${++tokens}` }),
    });
    await later(44_000);
    await streams[0].write(':\n\n');
    await later(44_000);
    expect(types()).toEqual([]);
    await later(1000);
    await later(1000);
    expect([types(), streams[0].signal.aborted]).toEqual([['disconnected'], true]);
    expect(streams.map(({ headers }) => headers.Authorization)).toEqual(['Bearer 1', 'Bearer 2']);
  });

  for (const [status, reason] of [
    [401, 'not signed in'],
    [403, 'not signed in'],
    [404, 'status 404'],
    [204, 'status 204'],
    [200, 'status 200'],
  ]) {
    it(`stops at a ${status} that is no stream, says why, and can be tried again`, async () => {
      const { types } = await watching();
      await streams[0].refuse(status);
      await later(600_000);
      window.dispatchEvent(new Event('online'));
      await turns();
      expect([streams.length, events.values[0].reason]).toEqual([
        1,
        jasmine.stringContaining(reason as string),
      ]);
      events.values[0].retry();
      await turns();
      await streams[1].emit('ready', { sequence: 5 });
      expect(types().at(-1)).toBe('connected');
    });
  }

  it('waits as long as it is told, and says until when', async () => {
    await watching();
    await streams[0].refuse(429, { 'Retry-After': '120' });
    await later(119_000);
    document.dispatchEvent(new Event('visibilitychange'));
    await turns();
    expect([streams.length, events.values[0].reason]).toEqual([
      1,
      jasmine.stringMatching(/go on at \d+:\d\d/),
    ]);
    await later(1000);
    expect(streams.length).toBe(2);
  });
});

import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { treeListHttpSource } from 'ngx-treelist/http';

const BLOCK = { parentKey: null, offset: 0, limit: 10, query: { keepDescendants: true } };
const ROW = { key: 7, parentKey: null, version: 2, childCount: 0, values: { name: 'Pear' } };
const UPDATE = {
  type: 'update',
  key: 'a/b',
  version: 1,
  item: { name: 'Fig' },
  values: { name: 'Fig', price: undefined },
};

class FakeEventSource extends EventTarget {
  static all: FakeEventSource[] = [];
  isClosed = false;

  constructor(readonly url: string) {
    super();
    FakeEventSource.all.push(this);
  }

  close() {
    this.isClosed = true;
  }

  emit(name: string, data: object = {}) {
    this.dispatchEvent(new MessageEvent(name, { data: JSON.stringify(data) }));
  }
}

/** Jasmine's own clock cannot be installed once another spec has loaded Zone.js. RxJS uses intervals as timeouts. */
function stopTime() {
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

function setUp(options = {}) {
  const signIn = (request, next) => next(request.clone({ setHeaders: { Authorization: 'Token' } }));
  TestBed.configureTestingModule({
    providers: [provideHttpClient(withInterceptors([signIn])), provideHttpClientTesting()],
  });
  const source: any = TestBed.runInInjectionContext(() => treeListHttpSource({ url: '/api/', ...options }));
  const http = TestBed.inject(HttpTestingController);
  const start = (work) => {
    const outcome: any = { values: [] };
    outcome.subscription = work.subscribe({
      next: (value) => outcome.values.push(value),
      error: (error) => (outcome.error = error),
    });
    return outcome;
  };
  const next = () => http.expectOne(() => true);
  const refuse = (status: number, body: any = null, headers = {}) =>
    next().flush(body, { status, statusText: 'No', headers });
  return { source, http, start, next, refuse };
}

describe('treeListHttpSource', () => {
  let tick: (milliseconds: number) => void;
  beforeEach(() => (tick = stopTime()));

  it('reads through the app’s interceptors', () => {
    const { source, start, next } = setUp({ toItem: ({ name }) => ({ title: name }) });
    const outcome = start(source.children(BLOCK));
    const sent = next();
    expect([sent.request.url, sent.request.body, sent.request.headers.get('Authorization')]).toEqual([
      '/api/children',
      { ...BLOCK, query: { includeDescendants: true } },
      'Token',
    ]);
    sent.flush({ count: 1, rows: [ROW] });
    expect(outcome.values[0].rows).toEqual([
      { key: 7, parentKey: null, version: 2, childCount: 0, item: { title: 'Pear' } },
    ]);
  });

  it('backs off between attempts, and gives up after the last', () => {
    spyOn(Math, 'random').and.returnValue(0.5);
    const { source, http, start, refuse } = setUp();
    const outcome = start(source.children(BLOCK));
    for (const delay of [500, 1000, 2000]) {
      refuse(502, '<html>Bad gateway</html>');
      tick(delay - 1);
      http.verify();
      tick(1);
    }
    refuse(502, '<html>Bad gateway</html>');
    expect(outcome.error.message).toBe('The server answered with status 502.');
  });

  for (const header of ['20', 'Tue, 01 Jan 2030 00:00:20 GMT']) {
    it(`honours Retry-After: ${header}`, () => {
      const { source, http, start, refuse } = setUp();
      start(source.children(BLOCK));
      refuse(429, null, { 'Retry-After': header });
      tick(19_999);
      http.verify();
      tick(1);
      expect(http.match(() => true).length).toBe(1);
    });
  }

  it('does not repeat what cannot succeed, or what is no longer wanted', () => {
    const { source, http, start, refuse } = setUp();
    const refused = start(source.children(BLOCK));
    refuse(400, { message: 'There is no field "x".' });
    const unwanted = start(source.children(BLOCK));
    refuse(503);
    unwanted.subscription.unsubscribe();
    tick(60_000);
    http.verify();
    expect(refused.error.message).toBe('There is no field "x".');
  });

  it('repeats a write under the same key, and then calls it unconfirmed', () => {
    const { source, start, next } = setUp({ retries: 1, timeout: 5000 });
    const outcome = start(source.write([UPDATE], 'key-1234'));
    const first = next();
    first.error(new ProgressEvent('error'));
    tick(1000);
    for (const { request } of [first, next()]) {
      expect([request.method, request.url, request.headers.get('Idempotency-Key')]).toEqual([
        'PATCH',
        '/api/rows/a%2Fb',
        'key-1234',
      ]);
      expect(request.body.values).toEqual({ name: 'Fig', price: null });
    }
    tick(5000);
    expect(outcome.error.isUnconfirmed).toBeTrue();
  });

  it('passes on field errors and conflicts', () => {
    const { source, start, refuse } = setUp();
    const errors = [{ operation: 0, field: 'name', message: 'Taken' }];
    for (const body of [{ errors }, { title: 'Invalid', errors: { name: ['Taken'] } }]) {
      const invalid = start(source.write([UPDATE], 'key-1234'));
      refuse(422, body);
      expect(invalid.error.errors).toEqual(errors);
    }
    const outdated = start(source.write([UPDATE], 'key-1234'));
    refuse(409, { conflicts: [{ operation: 0, key: 7, current: ROW }] });
    expect(outdated.error.conflicts[0].current.item).toEqual({ name: 'Pear' });
  });

  it('maps onto another API', () => {
    const { source, start, next, refuse } = setUp({
      changesUrl: false,
      mapRequest: (request) =>
        request.operation === 'listChildren'
          ? { ...request, method: 'GET', url: '/v1/nodes', body: null, params: { skip: request.body.offset } }
          : request,
      mapReply: ({ body, headers }) => ({ rows: body, count: +headers.get('X-Total') }),
      mapError: ({ error }) => ({ message: error.why }),
    });
    const outcome = start(source.children(BLOCK));
    const sent = next();
    sent.flush([ROW], { headers: { 'X-Total': '1' } });
    expect([sent.request.urlWithParams, outcome.values[0].count, source.watch]).toEqual([
      '/v1/nodes?skip=0',
      1,
      undefined,
    ]);
    const refused = start(source.write([UPDATE], 'key-1234'));
    refuse(403, { why: 'Locked' });
    expect(refused.error.message).toBe('Locked');
  });

  describe('change feed', () => {
    const { EventSource } = window;
    beforeEach(() => Object.assign(window, { EventSource: Object.assign(FakeEventSource, { all: [] }) }));
    afterEach(() => Object.assign(window, { EventSource }));

    function watching() {
      const { source, start, next } = setUp();
      const events = start(source.watch());
      const readAt = (sequence: number) => (
        start(source.children(BLOCK)),
        next().flush({ sequence, count: 0, rows: [] })
      );
      readAt(5);
      return {
        events,
        readAt,
        streams: FakeEventSource.all,
        types: () => events.values.map(({ type }) => type),
      };
    }

    it('starts after the first read, and goes on where it broke off', () => {
      const { events, streams, types } = watching();
      streams[0].emit('commit', { sequence: 6, changes: [{ type: 'updated', row: ROW }] });
      streams[0].emit('error');
      tick(1000);
      streams[1].emit('ready', { sequence: 6 });
      events.subscription.unsubscribe();
      expect(streams.map(({ url, isClosed }) => [url, isClosed])).toEqual([
        ['/api/changes?after=5', true],
        ['/api/changes?after=6', true],
      ]);
      expect(types()).toEqual(['changes', 'disconnected', 'connected']);
    });

    it('hands a burst of commits over together', () => {
      const { events, streams } = watching();
      for (const sequence of [6, 7, 8])
        streams[0].emit('commit', { sequence, changes: [{ type: 'updated', row: ROW }] });
      tick(30);
      expect(events.values.map(({ changes }) => changes.length)).toEqual([3]);
      events.subscription.unsubscribe();
    });

    it('resets when a read turns out to be older than the feed’s start', () => {
      const { events, readAt, types } = watching();
      readAt(4);
      expect(types()).toEqual(['reset']);
      events.subscription.unsubscribe();
    });

    it('rests while the page is hidden', () => {
      const { events, streams } = watching();
      const hidden = spyOnProperty(document, 'hidden');
      for (const isHidden of [true, false]) {
        hidden.and.returnValue(isHidden);
        document.dispatchEvent(new Event('visibilitychange'));
        expect(streams.at(-1)!.isClosed).toBe(isHidden);
      }
      events.subscription.unsubscribe();
    });
  });
});

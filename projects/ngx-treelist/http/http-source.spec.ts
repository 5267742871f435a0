import { stopTime } from '../src/spec-support/stop-time';
import { BLOCK, ROW, setUp } from './spec-support/http-setup';

const UPDATE = {
  type: 'update',
  key: 'a/b',
  version: 1,
  item: { name: 'Fig' },
  values: { name: 'Fig', price: undefined },
};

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

  it('shows the message of a refusal whose errors name no field', () => {
    const { source, start, refuse } = setUp();
    for (const errors of [['forbidden'], [], [{ message: 'forbidden' }]]) {
      const refused = start(source.write([UPDATE], 'key-1234'));
      refuse(403, { message: 'Not yours.', errors });
      expect([refused.error.message, refused.error.errors]).toEqual(['Not yours.', undefined]);
    }
  });

  for (const status of [401, 409, 429]) {
    it(`calls a write unconfirmed if a ${status} follows a 502`, () => {
      const { source, start, refuse } = setUp({ retries: 1 });
      const outcome = start(source.write([UPDATE], 'key-1234'));
      refuse(502);
      tick(1000);
      refuse(status, { message: 'No.' });
      expect(outcome.error.isUnconfirmed).toBeTrue();
    });
  }

  it('takes a 204 for success', () => {
    const { source, start, next } = setUp();
    const outcome = start(source.write([UPDATE], 'key-1234'));
    next().flush(null, { status: 204, statusText: 'No Content' });
    expect(outcome.values).toEqual([[]]);
  });

  it('sends a key that an address would lose in the body', () => {
    const { source, start, next } = setUp();
    for (const key of ['..', '.']) {
      start(source.write([{ type: 'delete', key, version: 1 }], 'key-1234'));
      const { url, body } = next().request;
      expect([url, body.operations[0].key]).toEqual(['/api/batch', key]);
    }
  });

  it('names a neighbour only to a server that takes one', () => {
    const { source, start, next } = setUp();
    const neighbour = { key: 7, side: 'before', count: 20 };
    const sent = [undefined, true, true].map((takesNeighbour) => {
      start(source.children(BLOCK, { neighbour }));
      const read = next();
      read.flush({ count: 0, rows: [], takesNeighbour });
      return read.request.body.neighbour;
    });
    expect(sent).toEqual([undefined, undefined, neighbour]);
  });
});

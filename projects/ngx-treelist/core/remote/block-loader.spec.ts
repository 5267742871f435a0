import { BlockLoader, IncompleteBlockError } from './index';

const block = (offset, parentKey: any = null) => ({ parentKey, offset, length: 10 });

function setUp() {
  const loads: any[] = [];
  const state = { failure: null as any, needsLoading: true };
  const loader = new BlockLoader({
    needsLoading: () => state.needsLoading,
    load: (blocks, abort) => new Promise((resolve, reject) => loads.push({ blocks, abort, resolve, reject })),
    report: (failure) => (state.failure = failure),
  });
  return { loader, loads, state };
}

describe('BlockLoader', () => {
  beforeEach(() => jasmine.clock().install());
  afterEach(() => jasmine.clock().uninstall());

  it('loads one parent’s blocks together, and three parents at a time', () => {
    const { loader, loads } = setUp();
    loader.want([block(0), block(0, 1), block(10), block(0, 2), block(0, 3)]);
    expect(loads.map(({ blocks }) => blocks)).toEqual([[block(0), block(10)], [block(0, 1)], [block(0, 2)]]);
  });

  it('asks only for where a dragged scrollbar comes to rest', () => {
    const { loader, loads } = setUp();
    for (let offset = 0; offset <= 500; offset += 10) loader.want([block(offset)]);
    jasmine.clock().tick(100);
    expect(loads.map(({ blocks, abort }) => [blocks[0].offset, abort.aborted])).toEqual([
      [0, true],
      [500, false],
    ]);
  });

  it('reports a failure, and waits to be told to retry', async () => {
    const { loader, loads, state } = setUp();
    loader.want([block(0)]);
    await loads[0].reject('Down');
    loader.want([block(0)]);
    expect([loads.length, state.failure]).toEqual([1, { error: 'Down' }]);
    loader.retry();
    expect([loads.length, state.failure]).toEqual([2, null]);
  });

  it('gives up on a block that no reply completes', async () => {
    const { loader, loads, state } = setUp();
    loader.want([block(0)]);
    for (const load of loads) await load.resolve();
    expect([loads.length, state.failure.error]).toEqual([4, jasmine.any(IncompleteBlockError)]);
  });
});

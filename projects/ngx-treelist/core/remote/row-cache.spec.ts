import fc from 'fast-check';
import { ROOT } from '../data/nodes';
import { shapeOf } from '../data/shape-of';
import { TreeModel } from '../tree-model';
import { applyServerChange, blocksOf, RowCache, SparseRows } from './index';

const PLAIN = { isSorted: false, isFiltered: false };
const row = (key, parentKey: any = null, more = {}) => ({
  key,
  parentKey,
  childCount: 0,
  version: 1,
  item: { id: key, parentId: parentKey },
  ...more,
});
const span = (offset, length, parentKey: any = null) => ({ parentKey, offset, length });
const keysOf = (cache, parentKey = null) => cache.childrenOf(parentKey).map(({ key }) => key);

function cacheOf(keys, count = keys.length) {
  const cache = new RowCache<any>();
  cache.put(
    span(0, keys.length),
    keys.map((key) => row(key)),
    count,
  );
  return cache;
}

function layOut(cache) {
  const model = new TreeModel(shapeOf<any>({ idField: 'id', parentIdField: 'parentId' }));
  model.expansion.rule = true;
  model.setData(cache.connectedRows().map(({ row }) => row.item));
  return { model, layout: new SparseRows(model, cache) };
}

describe('RowCache', () => {
  it('closes up a group when a row is deleted, once however often it is told', () => {
    const cache = cacheOf([1, 2, 3], 10);
    for (let times = 0; times < 2; times++) applyServerChange(cache, { type: 'deleted', row: row(2) }, PLAIN);
    expect([keysOf(cache), cache.gapsOf(null)]).toEqual([[1, 3], [span(2, 7)]]);
  });

  it('keeps the newer of two versions', () => {
    const cache = cacheOf([1]);
    for (const version of [3, 2])
      applyServerChange(cache, { type: 'updated', row: row(1, null, { version }) }, PLAIN);
    expect([cache.get(1)!.row.version, cache.needsLoading(span(0, 1))]).toEqual([3, false]);
  });

  it('keeps a held row in its place when a block no longer has it', () => {
    const cache = cacheOf([1, 2, 3], 100);
    cache.held = new Set([2]);
    cache.put(span(0, 3), [row(1), row(3), row(4)], 100);
    expect([keysOf(cache), cache.needsLoading(span(0, 3))]).toEqual([[1, 2, 3, 4], false]);
    cache.put(span(99, 1), [row(2)], 100);
    expect(keysOf(cache)).toEqual([1, 3, 4, 2]);
  });

  it('keeps held rows in order when a shift pushes them out of either end of a block', () => {
    for (const [held, block, expected] of [
      [[3, 4], [8, 9, 1, 2], '8,9,1,2,3,4'],
      [[1, 2], [3, 4, 5, 6], '1,2,3,4,5,6'],
    ] as const) {
      const cache = cacheOf([1, 2, 3, 4], 100);
      cache.held = new Set(held);
      cache.put(
        span(0, 4),
        block.map((key) => row(key)),
        100,
      );
      expect(keysOf(cache).join()).toBe(expected);
    }
  });

  it('shows hosted rows in the order given', () => {
    const cache = cacheOf([1, 2]);
    for (const key of [7, 8]) cache.placeProvisionally(row(key), { before: 2 });
    for (const key of [9, 1]) cache.placeProvisionally(row(key), 'last');
    cache.placeProvisionally(row(6), 'first');
    expect(keysOf(cache)).toEqual([6, 7, 8, 2, 9, 1]);
  });

  it('evicts what was used longest ago, but not the ancestors of a kept row', () => {
    const cache = cacheOf([1, 2, 3, 4]);
    cache.put(span(0, 1, 1), [row(5, 1)], 1);
    cache.markUsed([span(1, 1)]);
    cache.markUsed([span(3, 1)]);
    cache.evict(4, [5]);
    expect(cache.connectedRows().map(({ key }) => key)).toEqual([1, 2, 4, 5]);
  });

  it('holds no cycle when replies from before and after opposite moves meet', () => {
    const cache = cacheOf([1]);
    cache.put(span(0, 1, 1), [row(2, 1)], 1);
    cache.put(span(0, 1, 2), [row(1, 2)], 1);
    expect([cache.connectedRows(), cache.needsLoading(span(0, 1))]).toEqual([[], true]);
  });
});

describe('SparseRows', () => {
  it('lists a thousand million children around the few that are loaded', () => {
    const cache = new RowCache<any>();
    cache.put(span(0, 2), [row(1, null, { childCount: 1e9 }), row(2)], 2);
    cache.put(span(5e8, 1, 1), [row(3, 1)], 1e9);
    const { model, layout } = layOut(cache);
    expect([layout.count, layout.indexOf(model.index.find(3)), layout.countBelow(ROOT)]).toEqual([
      1e9 + 2,
      5e8 + 1,
      1e9 + 2,
    ]);
    const [last, next] = layout.slice(1e9, 1e9 + 5);
    expect([last.position, last.siblingCount, last.level, next.level]).toEqual([1e9 - 1, 1e9, 1, 0]);
    expect(layout.nodeOf(layout.placeholderKeyOf(last.node))).toBe(last.node);
  });

  it('comes to the server’s order, and never lists a row twice, whatever was loaded before', () => {
    const order = fc.shuffledSubarray([...Array(30).keys()].map((at) => at + 1));
    fc.assert(
      fc.property(fc.array(fc.tuple(order, fc.nat(5))), order, (earlier, latest) => {
        const cache = new RowCache<any>();
        const load = (keys, block) =>
          cache.put(
            block,
            keys.slice(block.offset, block.offset + 5).map((key) => row(key)),
            keys.length,
          );
        for (const [keys, at] of earlier) {
          load(keys, span(at * 5, 5));
          expect(layOut(cache).layout.count).toBe(keys.length);
        }
        cache.markAllStale();
        for (const block of blocksOf([span(0, 30)], 5)) if (cache.needsLoading(block)) load(latest, block);
        const { model, layout } = layOut(cache);
        expect(layout.slice(0, 99).map(({ node }) => model.index.keyOf(node))).toEqual(latest);
      }),
    );
  });
});

import fc from 'fast-check';
import { positionsIn } from './positions';

describe('positionsIn', () => {
  it('counts on from an end', () => {
    expect(positionsIn({ low: null, high: null }, 2)).toEqual(['1', '2']);
    expect(positionsIn({ low: '9', high: null }, 2)).toEqual(['10', '11']);
    expect(positionsIn({ low: null, high: '1' }, 2)).toEqual(['-1', '0']);
  });

  it('stays strictly inside any gap, in order', () => {
    const thousandths = fc.integer({ min: -5000, max: 5000 });
    fc.assert(
      fc.property(
        thousandths,
        fc.integer({ min: 1, max: 3000 }),
        fc.integer({ min: 1, max: 50 }),
        (start, width, count) => {
          const [low, high] = [String(start / 1000), String((start + width) / 1000)];
          const all = [low, ...positionsIn({ low, high }, count), high].map(Number);
          expect(all.length).toBe(count + 2);
          expect(all.every((position, i) => !i || position > all[i - 1])).toBeTrue();
        },
      ),
    );
  });
});

import fc from 'fast-check';
import { dateType, filterTest, naturalOrder, numberType, searchTest, sortValue } from '../public-api';

const collator = new Intl.Collator('en', { numeric: true });
const kept = (type, values, operator, value) =>
  values.filter(filterTest({ field: '', conditions: [{ operator, value }] }, type, collator));

describe('more digits than a double holds', () => {
  const type = numberType('en');
  const [low, middle, high] = ['20140711185900115', '20140711185900116', '20140711185900117'];

  it('are kept over text, a bigint or a blank, and refused over a number', () => {
    expect(['1', 1n, null, undefined, '', 1].map((like) => type.parse(low, like))).toEqual([
      low,
      BigInt(low),
      low,
      low,
      low,
      undefined,
    ]);
    expect([
      type.parse('0.12345678901234567891', 1),
      type.parse('1e-400', 1),
      type.parse('1e400', '1'),
    ]).toEqual([undefined, undefined, undefined]);
    expect([type.parse('1,000', 1n), type.parse('1.5', 1n)]).toEqual([1000n, undefined]);
  });

  it('come back from the editor, as does every double', () => {
    const long = fc.stringMatching(/^-?[1-9]\d{0,30}(\.\d{0,25}[1-9])?$/);
    const double = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0);
    for (const each of [type, numberType('de', { style: 'percent' }), numberType('ar-EG')]) {
      const values = fc.oneof(long, double, fc.bigInt());
      const property = fc.property(values, (value) => each.parse(each.toInput(value), value) === value);
      expect(() => fc.assert(property, { seed: 2026, numRuns: 500 })).not.toThrow();
    }
  });

  it('are shown and found', () => {
    expect(type.format(low)).toBe('20,140,711,185,900,115');
    expect([low, middle].map(searchTest('900,115', type))).toEqual([true, false]);
  });

  it('sort by their last digit', () => {
    const sorted = [`-${high}`, `-${low}`, 5, low, +middle, BigInt(high), 1e20];
    const order = naturalOrder(collator);
    expect(sorted.toReversed().sort((a, b) => order(sortValue(a, type), sortValue(b, type)))).toEqual(sorted);
  });

  it('filter by their last digit', () => {
    const all = [low, middle, high];
    for (const value of all) {
      expect(kept(type, all, 'equals', value)).toEqual([value]);
      expect(kept(type, all, 'in', [value])).toEqual([value]);
    }
    expect(kept(type, all, 'greaterThan', low)).toEqual([middle, high]);
    expect(kept(type, all, 'lessThan', +middle)).toEqual([low]);
  });
});

describe('a filter on rounded values', () => {
  const percent = numberType('en', { style: 'percent', maximumFractionDigits: 2 });
  const sides = (type, values, limit) =>
    ['lessThan', 'equals', 'greaterThan'].map((operator) => kept(type, values, operator, limit));

  it('compares what the cell shows', () => {
    const values = [0.41664, 5 / 12, 0.41674, 0.41676];
    const limit = percent.parse('41.67%');
    expect(sides(percent, values, limit)).toEqual([[0.41664], [5 / 12, 0.41674], [0.41676]]);
    expect(kept(percent, values, 'notEquals', limit)).toEqual([0.41664, 0.41676]);
    expect(kept(percent, values, 'greaterOrEqual', limit)).toEqual(values.slice(1));
    expect(kept(percent, values, 'lessOrEqual', limit)).toEqual(values.slice(0, 3));
  });

  it('compares exactly with a value that is more exact than a cell', () => {
    expect(sides(percent, [0.41666, 5 / 12, 0.4167], 5 / 12)).toEqual([[0.41666], [5 / 12], [0.4167]]);
  });

  it("follows the column's format", () => {
    const equal = (options, values, limit) => kept(numberType('en', options), values, 'equals', limit);
    expect(equal({ maximumFractionDigits: 0 }, [-0.6, -0.2, 0.2, 0.6], 0)).toEqual([-0.2, 0.2]);
    expect(equal({ notation: 'compact' }, [1_234_567, 1_260_000], 1_200_000)).toEqual([1_234_567]);
    expect(equal({ maximumFractionDigits: 0, roundingMode: 'floor' }, [1.9, 2.9], 2)).toEqual([2.9]);
    const own = (format) => ({ ...numberType('en'), format });
    expect(
      kept(
        own((value) => value.toFixed(1)),
        [5 / 12, 0.5],
        'equals',
        0.4,
      ),
    ).toEqual([5 / 12]);
    expect(
      kept(
        own((value) => (value > 5 ? 'High' : 'Low')),
        [0, 1],
        'equals',
        0,
      ),
    ).toEqual([0]);
  });

  it('ignores the seconds of a time unless they are shown or asked for', () => {
    const values = ['10:29:59', '10:30:00', '10:30:45', '10:31:00'].map((time) => `2026-03-04T${time}`);
    const [before, start, within, after] = values;
    const type = dateType('en', 'datetime');
    expect(sides(type, values, start)).toEqual([[before], [start, within], [after]]);
    expect(kept(type, values, 'equals', within)).toEqual([within]);
    expect(kept(dateType('en', 'datetime', { timeStyle: 'medium' }), values, 'equals', start)).toEqual([
      start,
    ]);
    expect(kept(dateType('en', 'time'), values, 'equals', '10:30')).toEqual([start, within]);
  });
});

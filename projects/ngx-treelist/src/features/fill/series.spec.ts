import { dateType, numberType, textType } from 'ngx-treelist/core';
import { seriesOf } from './series';

const TYPES = {
  text: textType,
  number: numberType('en'),
  date: dateType('en', 'date'),
  time: dateType('en', 'time'),
  datetime: dateType('en', 'datetime', { timeZone: 'Europe/Berlin' }),
};

/** The value before the given ones, and the two after them. */
function around(kind: keyof typeof TYPES, ...values: unknown[]) {
  const series = seriesOf(values, TYPES[kind], kind, false);
  return series && [-1, values.length, values.length + 1].map(series);
}

describe('a series', () => {
  it('of numbers keeps their step, without binary dust and in their form', () => {
    expect(around('number', 10, 20)).toEqual([0, 30, 40]);
    expect(around('number', 0.1, 0.2)).toEqual([0, 0.3, 0.4]);
    expect(around('number', '5', '3')).toEqual(['7', '1', '-1']);
  });

  it('of uneven numbers follows their trend', () => {
    expect(around('number', 1, 2, 4)).toEqual([-0.6667, 5.3333, 6.8333]);
  });

  it('of dates goes by days, months or years, and keeps to the ends of months', () => {
    expect(around('date', '2027-02-27')).toEqual(['2027-02-26', '2027-02-28', '2027-03-01']);
    expect(around('date', '2027-01-25', '2027-02-01')).toEqual(['2027-01-18', '2027-02-08', '2027-02-15']);
    expect(around('date', '2027-01-15', '2027-02-15')).toEqual(['2026-12-15', '2027-03-15', '2027-04-15']);
    expect(around('date', '2026-12-30', '2027-01-30')).toEqual(['2026-11-30', '2027-02-28', '2027-03-30']);
    expect(around('date', '2027-02-28', '2027-04-30')).toEqual(['2026-12-31', '2027-06-30', '2027-08-31']);
    expect(around('date', '2026-03-01', '2027-03-01')).toEqual(['2025-03-01', '2028-03-01', '2029-03-01']);
  });

  it('of dates keeps their form, and their time of day across summer time', () => {
    expect(around('date', new Date(2027, 0, 31))![1]).toEqual(new Date(2027, 1, 1));
    expect(around('datetime', '2027-03-27T08:00:00.000Z')![1]).toBe('2027-03-28T07:00:00.000Z');
    expect(around('time', '23:30')).toEqual(['22:30', '00:30', '01:30']);
    expect(around('text', '2027-01-31')![1]).toBe('2027-02-01');
  });

  it('of texts counts their last number, and keeps its zeros', () => {
    expect(around('text', 'Item 1')).toEqual(['Item 0', 'Item 2', 'Item 3']);
    expect(around('text', 'A2-008 b', 'A2-010 b')).toEqual(['A2-006 b', 'A2-012 b', 'A2-014 b']);
  });

  it('is not started by a lone number, a gap, or values with nothing in common', () => {
    const none = [
      around('number', 5),
      around('number', 1, null),
      around('text', 'a'),
      around('text', 'a1', 'b2'),
      around('date', '2027-01-01', '2027-01-02', '2027-01-09'),
      around('date', 'soon'),
    ];
    expect(none).toEqual(none.map(() => undefined));
  });
});

import fc from 'fast-check';
import { dateType, filterTest, searchTest, sortValue } from '../public-api';
import { useTimeZone } from '../spec-support/time-zones';
import { timeZoneOf } from './time-zone';

const spaced = (text) => text.replace(/\s/g, ' ');
const LIKE = '2020-01-01T00:00:00Z';

describe("the user's time zone", () => {
  useTimeZone('America/New_York');

  it('is named as it was at that time', () => {
    const type = dateType('en-US', 'datetime', { timeStyle: 'long' });
    const values = ['2026-03-04T15:30:00Z', '2026-07-04T10:30', '2026-11-01T05:30Z', '2026-11-01T06:30Z'];
    expect(values.map(type.format).map(spaced)).toEqual([
      '10:30:00 AM EST',
      '10:30:00 AM EDT',
      '1:30:00 AM EDT',
      '1:30:00 AM EST',
    ]);
    expect(values.map(searchTest('edt', type))).toEqual([false, true, true, false]);
    expect(spaced(dateType('en-US', 'datetime', { timeZoneName: 'short' }).format(values[0]))).toBe(
      '03/04/2026, 10:30 AM EST',
    );
  });

  it('has the clock that Date has', () => {
    const zone = timeZoneOf();
    const property = fc.property(
      fc.integer({ min: -4e12, max: 4e12 }),
      (wall) => zone.instantOf(wall) === +new Date(new Date(wall).toISOString().slice(0, -1)),
    );
    expect(() => fc.assert(property, { seed: 2026, numRuns: 1000 })).not.toThrow();
  });

  it('keeps a typed day when the old time of day would fall on midnight in UTC', () => {
    const type = dateType('en-US', 'date');
    expect(type.format(type.parse('1/5/2026', new Date(2026, 6, 1, 19)))).toBe('Jan 5, 2026');
  });
});

for (const machine of ['America/Los_Angeles', 'Asia/Tokyo']) {
  describe(`a column's time zone, on a machine in ${machine}`, () => {
    useTimeZone(machine);
    const berlin = (kind: any = 'datetime') => dateType('de', kind, { timeZone: 'Europe/Berlin' });

    it('applies to showing, typing and filtering', () => {
      const [type, value] = [berlin(), '2026-03-04T15:30:00.000Z'];
      expect([type.format(value), type.toInput(new Date(value)), berlin('time').format(value)]).toEqual([
        '04.03.2026, 16:30',
        '04.03.2026, 16:30',
        '16:30',
      ]);
      expect(
        [LIKE, new Date(5), 5, null, '2020-01-01T00:00'].map((like) => type.parse('4.3.2026 16:30', like)),
      ).toEqual([value, new Date(value), Date.parse(value), value, '2026-03-04T16:30']);
      const filter = { field: '', conditions: [{ operator: 'equals' as const, value: '2026-03-04T16:30' }] };
      expect(filterTest(filter, type, new Intl.Collator())(value)).toBeTrue();
    });

    it('respects the offset of pasted text', () => {
      expect(berlin().parse('2026-03-04T10:30:00-05:00', LIKE)).toBe('2026-03-04T15:30:00.000Z');
      expect(berlin().parse('2026-10-25T01:30:00Z', LIKE)).toBe('2026-10-25T01:30:00.000Z');
    });

    it('moves a skipped time forward', () => {
      expect(berlin().parse('29.3.2026 2:30', LIKE)).toBe('2026-03-29T01:30:00.000Z');
    });

    it('keeps a repeated time in the hour that it was in', () => {
      expect(
        [LIKE, '2026-10-25T00:10Z', '2026-10-25T01:10Z'].map((like) =>
          berlin().parse('25.10.2026 2:30', like),
        ),
      ).toEqual(['2026-10-25T00:30:00.000Z', '2026-10-25T00:30:00.000Z', '2026-10-25T01:30:00.000Z']);
    });

    it('sorts in the order of events', () => {
      const type = berlin();
      const sorted = [
        '2026-03-29T01:59',
        '2026-03-29T02:10',
        '2026-03-29T02:30',
        '2026-03-29T03:00',
        '2026-03-29T01:15Z',
        '2026-10-25T00:45Z',
        '2026-10-25T01:15Z',
        '2026-10-25T03:00',
      ];
      expect(sorted.toReversed().sort((a, b) => +sortValue(a, type) - +sortValue(b, type))).toEqual(sorted);
    });

    it('leaves a day the same day', () => {
      const forms = (day) => [
        `2026-03-0${day}`,
        `2026-03-0${day}T00:00:00+09:00`,
        new Date(`2026-03-0${day}`),
        new Date(2026, 2, day),
      ];
      for (const timeZone of ['Pacific/Honolulu', 'Pacific/Kiritimati']) {
        const type = dateType('de', 'date', { timeZone });
        expect(new Set(forms(4).map(type.format))).toEqual(new Set(['04.03.2026']));
        expect(forms(4).map((like) => type.parse('9.3.2026', like))).toEqual(forms(9));
      }
    });

    it("gives an instant the zone's day", () => {
      const [type, value] = [berlin('date'), '2026-03-04T23:30:00Z'];
      expect([value, new Date(value)].map(type.format)).toEqual(['05.03.2026', '05.03.2026']);
      expect(type.parse('5.7.2026', value)).toBe('2026-07-04T22:30:00.000Z');
    });
  });
}

import { booleanType, dateType, numberType } from '../public-api';
import { useTimeZone } from '../spec-support/time-zones';

describe("a value from the app's own editor", () => {
  for (const zone of ['Europe/Berlin', 'America/Los_Angeles', 'Pacific/Auckland']) {
    describe(`in ${zone}`, () => {
      useTimeZone(zone);

      it('keeps the day that was picked, in the form of the old value', () => {
        const { conform } = dateType('en', 'date');
        const forms = (day) => [
          `2027-01-${day}`,
          `2027-01-${day}T00:00:00Z`,
          new Date(`2027-01-${day}`),
          new Date(2027, 0, day),
          Date.UTC(2027, 0, day),
        ];
        const picked = new Date(2027, 0, 28);
        for (const value of [picked, { valueOf: () => +picked }, '2027-01-28']) {
          expect(forms(20).map((like) => conform(value, like))).toEqual(forms(28));
          expect(conform(value, null)).toBe('2027-01-28');
        }
        forms(28).forEach((value, at) => expect(conform(value, forms(20)[at])).toBe(value));
      });

      it('keeps the time that was picked', () => {
        const picked = new Date(2027, 0, 28, 9, 30);
        const { conform } = dateType('en', 'datetime');
        const likes = ['2027-01-20T08:00:00', '2027-01-20T08:00Z', new Date(5), 5];
        for (const value of [picked, '2027-01-28T09:30']) {
          expect(likes.map((like) => conform(value, like))).toEqual([
            '2027-01-28T09:30:00',
            picked.toISOString(),
            picked,
            +picked,
          ]);
        }
        const time = dateType('en', 'time');
        expect(time.conform(picked, '08:00')).toBe('09:30');
        expect(time.conform('09:30', new Date(2027, 0, 28, 8))).toEqual(picked);
      });

      it('starts from a local date that reads as the cell does', () => {
        const { toLocalDate } = dateType('en', 'date');
        for (const value of ['2027-01-20', new Date('2027-01-20'), new Date(2027, 0, 20)])
          expect(toLocalDate(value)).toEqual(new Date(2027, 0, 20));
        expect([null, '', 'soon'].map(toLocalDate)).toEqual([undefined, undefined, undefined]);
      });

      it("is a time in the column's zone", () => {
        const type = dateType('en', 'datetime', { timeZone: 'Asia/Tokyo' });
        const stored = '2027-01-20T00:30:00.000Z';
        expect(type.toLocalDate(stored)).toEqual(new Date(2027, 0, 20, 9, 30));
        expect(type.conform(type.toLocalDate(stored), '2020-01-01T00:00Z')).toBe(stored);
      });
    });
  }

  it('is a number, numeric text or a bigint as the old value is', () => {
    const { conform } = numberType('de');
    expect([
      conform('1.5', 2),
      conform(1.5, '2'),
      conform('7', 2n),
      conform(7n, 2),
      conform('3', null),
    ]).toEqual([1.5, '1.5', 7n, 7, 3]);
    expect([conform('1.50', '2'), conform(1.5, 2n), conform('20140711185900115', 2)]).toEqual([
      '1.50',
      1.5,
      '20140711185900115',
    ]);
  });

  it('is a boolean, a digit or a word as the old value is', () => {
    const { conform } = booleanType('Yes', 'No');
    expect([0, '0', 'false', false, null].map((like) => conform(true, like))).toEqual([
      1,
      '1',
      'true',
      true,
      true,
    ]);
    expect(conform(false, 1)).toBe(0);
  });

  it('is left alone if it cannot be read', () => {
    for (const type of [dateType('en', 'date'), numberType('en'), booleanType('Yes', 'No')]) {
      for (const value of [null, undefined, '', 'soon', {}, new Date(NaN)])
        expect(type.conform(value, 1)).toBe(value);
    }
  });
});

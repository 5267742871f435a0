import fc from 'fast-check';
import { dateType, filterTest, numberType, searchTest, textType } from '../public-api';

const LOCALES = ['en-US', 'en-GB', 'de', 'fr', 'ar-EG', 'ja', 'hi', 'sv'];
const check = (property) => expect(() => fc.assert(property, { seed: 2026 })).not.toThrow();

describe('numbers', () => {
  for (const locale of LOCALES) {
    it(`read back what they show in ${locale}`, () => {
      const type = numberType(locale);
      const amounts = fc.integer({ min: -1e11, max: 1e11 }).map((cents) => cents / 100);
      check(
        fc.property(
          amounts,
          (value) => type.parse(type.toInput(value)) === value && type.parse(type.format(value)) === value,
        ),
      );
    });
  }

  it('refuse a misplaced group sign rather than guess', () => {
    expect([
      numberType('de').parse('12.34'),
      numberType('en').parse('12,34'),
      numberType('en').parse('abc'),
    ]).toEqual([undefined, undefined, undefined]);
  });

  it('type percentages as they show, and keep text as text', () => {
    const percent = numberType('en', { style: 'percent' });
    expect([percent.toInput(0.07), percent.parse('7 %'), numberType('de').parse('1,5', '2')]).toEqual([
      '7',
      0.07,
      '1.5',
    ]);
  });

  it('are found by any part of their shown text', () => {
    const type = numberType('en', { style: 'currency', currency: 'USD' });
    check(
      fc.property(
        fc.integer(),
        fc.nat(6),
        (value, from) => !!searchTest(type.format(value).slice(from, from + 4), type)?.(value),
      ),
    );
  });
});

describe('dates', () => {
  const zone = process.env['TZ'];
  afterEach(() => (zone ? (process.env['TZ'] = zone) : delete process.env['TZ']));

  for (const locale of LOCALES) {
    it(`read back what they show in ${locale}`, () => {
      const moments = fc
        .integer({ min: 0, max: 50_000_000 })
        .map((minutes) => new Date(minutes * 60_000).toISOString());
      for (const [kind, from, to] of [
        ['date', 0, 10],
        ['datetime', 0, 16],
        ['time', 11, 16],
      ] as const) {
        const type = dateType(locale, kind);
        check(
          fc.property(
            moments.map((iso) => iso.slice(from, to)),
            (value) => type.parse(type.toInput(value), value) === value,
          ),
        );
      }
    });
  }

  for (const timeZone of ['Pacific/Auckland', 'America/Los_Angeles']) {
    it(`keep their day and their form in ${timeZone}`, () => {
      process.env['TZ'] = timeZone;
      const type = dateType('en-US', 'date');
      const forms = [
        '2024-03-05',
        '2024-03-05T00:00:00Z',
        new Date('2024-03-05'),
        new Date(2024, 2, 5),
        Date.UTC(2024, 2, 5),
      ];
      expect(new Set(forms.map(type.format))).toEqual(new Set(['Mar 5, 2024']));
      expect(forms.map((like) => type.parse('7/9/2024', like))).toEqual([
        '2024-07-09',
        '2024-07-09T00:00:00Z',
        new Date('2024-07-09'),
        new Date(2024, 6, 9),
        Date.UTC(2024, 6, 9),
      ]);
    });
  }

  it('refuse a day that does not exist', () => {
    expect(dateType('de', 'date').parse('30.02.2024')).toBeUndefined();
  });
});

describe('filters', () => {
  const kept = (type, values, logic, ...conditions) =>
    values.filter(
      filterTest(
        { field: '', logic, conditions: conditions.map(([operator, value]) => ({ operator, value })) },
        type,
        new Intl.Collator('en'),
      ),
    );

  it('match text literally, in any case', () => {
    const values = ['a.c', 'ABC', null];
    expect(kept(textType, values, 'and', ['contains', '.'])).toEqual(['a.c']);
    expect(kept(textType, values, 'and', ['startsWith', 'a'], ['notEquals', 'abc'])).toEqual(['a.c']);
    expect(kept(textType, values, 'or', ['blank'], ['endsWith', 'bc'])).toEqual(['ABC', null]);
  });

  it('compare numbers and dates by value', () => {
    expect(kept(numberType('en'), [2, 10, null], 'and', ['greaterThan', 9])).toEqual([10]);
    expect(kept(numberType('en'), [2, 10, null], 'and', ['in', [2, null]])).toEqual([2, null]);
    expect(
      kept(dateType('en', 'date'), ['2024-01-02', '2024-02-01'], 'and', [
        'lessOrEqual',
        new Date(2024, 0, 2),
      ]),
    ).toEqual(['2024-01-02']);
  });
});

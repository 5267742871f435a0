import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { dateType, numberType } from '../public-api';

const { full } = JSON.parse(
  readFileSync('node_modules/cldr-core/availableLocales.json', 'utf8'),
).availableLocales;
const LOCALES = Intl.DateTimeFormat.supportedLocalesOf(full);

/** The first value in each locale whose text is not read back. Each locale gets values of its own. */
function misread(typeIn, values, fixed) {
  return LOCALES.flatMap((locale, seed) => {
    const type = typeIn(locale);
    return [...fixed, ...fc.sample(values, { seed, numRuns: 6, unbiased: true })]
      .flatMap((value) =>
        [type.toInput(value), type.format(value)]
          .filter((text) => type.parse(text, value) !== value)
          .map((text) => `${locale}: ${value} as "${text}" gives ${type.parse(text, value)}`),
      )
      .slice(0, 1);
  });
}

describe('every locale reads what it writes', () => {
  const moments = fc
    .integer({ min: Date.UTC(1900, 0) / 60_000, max: Date.UTC(2100, 0) / 60_000 })
    .map((minutes) => new Date(minutes * 60_000).toISOString());
  const months = Array.from({ length: 12 }, (_, at) =>
    new Date(Date.UTC(2026, at, 4, at * 2, 5)).toISOString(),
  );

  it('among the hundreds that Intl has', () => expect(LOCALES.length).toBeGreaterThan(500));

  for (const [kind, from, to] of [
    ['date', 0, 10],
    ['datetime', 0, 16],
    ['time', 11, 16],
  ] as const) {
    it(`for a ${kind}`, () => {
      const cut = (iso) => iso.slice(from, to);
      expect(misread((locale) => dateType(locale, kind), moments.map(cut), months.map(cut)).join('\n')).toBe(
        '',
      );
    });
  }

  for (const [name, options, scale] of [
    ['a number', {}, 100],
    ['a percentage', { style: 'percent', maximumFractionDigits: 2 }, 10_000],
    ['euros', { style: 'currency', currency: 'EUR' }, 100],
    ['dollars in accounts', { style: 'currency', currency: 'USD', currencySign: 'accounting' }, 100],
    ['escudos, whose sign is the decimal sign', { style: 'currency', currency: 'CVE' }, 100],
  ] as const) {
    it(`for ${name}`, () => {
      const amounts = fc.integer({ min: -1e11, max: 1e11 }).map((units) => units / scale);
      expect(
        misread((locale) => numberType(locale, options), amounts, [0, -0.5, 1234, -12345.67]).join('\n'),
      ).toBe('');
    });
  }
});

describe('dates in other notations', () => {
  it('are edited in the calendar that is shown', () => {
    expect(
      ['th', 'fr-CA', 'vi'].map((locale) => dateType(locale, 'datetime').toInput('2026-03-04T15:30')),
    ).toEqual(['04/03/2569 15:30', '2026-03-04 15 h 30', '15:30 04/03/2026']);
  });

  it('are read as people type them', () => {
    const typed = [
      ['th', '4/3/2569'],
      ['th', '4/3/69'],
      ['th', '4/3/2026'],
      ['th', '2026-03-04'],
      ['fa', '1404/12/13'],
      ['fa', '2026-03-04'],
      ['ky', '2026-03-04'],
    ];
    for (const [locale, text] of typed)
      expect(dateType(locale, 'date').parse(text)).withContext(`${locale} ${text}`).toBe('2026-03-04');
    expect(dateType('fr', 'time').parse('15h30')).toBe('15:30');
    expect([dateType('th', 'date').parse('30/2/2569'), dateType('fa', 'date').parse('1404/12/30')]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it('come back from the editor with their seconds, in any century and calendar', () => {
    for (const locale of [
      'en',
      'th',
      'fa',
      'fr-CA',
      'vi',
      'ky',
      'ja-u-ca-japanese',
      'he-u-ca-hebrew',
      'zh-u-ca-chinese',
      'ar-u-ca-islamic',
    ]) {
      const type = dateType(locale, 'datetime');
      for (const day of [
        '0001-01-01',
        '0050-06-07',
        '1500-02-28',
        '1985-06-07',
        '2026-03-04',
        '9999-12-31',
      ]) {
        const value = `${day}T23:59:07`;
        expect(type.parse(type.toInput(value), value))
          .withContext(locale)
          .toBe(value);
      }
    }
  });
});

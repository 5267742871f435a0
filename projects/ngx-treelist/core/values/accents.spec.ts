import {
  dateType,
  filterTest,
  foldText,
  loosePattern,
  numberType,
  RowSearch,
  searchTest,
  textType,
} from '../public-api';
import { fieldReader } from '../data/field';
import { ACCENT_CASES } from '../spec-support/accents';

const passes = (text, operator, value, type = textType) =>
  filterTest({ field: '', conditions: [{ operator, value }] }, type, new Intl.Collator('en'))(text);

describe('accents', () => {
  it('are ignored by the search, the highlight and the filters, where they are not letters', () => {
    for (const { text, search, found } of ACCENT_CASES) {
      const marks = new Uint8Array(1);
      new RowSearch(search, [{ read: fieldReader('text'), type: textType }]).markMatches(
        [{ text }],
        marks,
        0,
        1,
      );
      expect([
        text.split(new RegExp(`(${loosePattern(search)})`, 'i'))[1],
        !!marks[0],
        passes(text, 'contains', search),
        foldText(text).includes(foldText(search)),
      ])
        .withContext(`${search} in ${text}`)
        .toEqual([found, !!found, !!found, !!found]);
    }
  });

  it('are ignored at the ends of a text', () => {
    const text = 'Été'.normalize('NFD');
    expect([
      passes(text, 'equals', 'ete'),
      passes(text, 'startsWith', 'et'),
      passes(text, 'endsWith', 'te'),
      passes(text, 'notEquals', 'ete'),
    ]).toEqual([true, true, true, false]);
  });

  it('still tell two choices apart', () => {
    const choices = { ...textType, filterKeys: (value) => [value] };
    expect(['Résumé', 'Resume'].map((text) => passes(text, 'equals', 'Resume', choices))).toEqual([
      false,
      true,
    ]);
  });

  it('are ignored in the names of months and currencies', () => {
    expect(searchTest('fevr', dateType('fr', 'date'))('2026-02-04')).toBeTrue();
    expect(searchTest('kc', numberType('cs', { style: 'currency', currency: 'CZK' }))(5)).toBeTrue();
  });

  it('do not break a search for a whole pasted page', () => {
    const page = 'lorem é '.repeat(2500);
    expect(searchTest(page, textType)(page)).toBeTrue();
  });

  it('leave every character able to find itself', () => {
    const lost = Array.from({ length: 0x2000 }, (_, code) => String.fromCharCode(code))
      .concat('😀', '❤️', '\uf900', '\u212a')
      .filter((sign) => !searchTest(`a${sign}b`, textType)(`-a${sign}b-`));
    expect(lost).toEqual([]);
  });
});

import {
  TREE_LIST_AR,
  TREE_LIST_DE,
  TREE_LIST_ES,
  TREE_LIST_FR,
  TREE_LIST_IT,
  TREE_LIST_JA,
  TREE_LIST_KO,
  TREE_LIST_NL,
  TREE_LIST_PL,
  TREE_LIST_PT,
  TREE_LIST_TR,
  TREE_LIST_ZH,
} from 'ngx-treelist/languages';
import { TreeListMessages } from 'ngx-treelist';
import { FILE_MESSAGES } from 'ngx-treelist/io';
import { batchMessages } from '../src/shared/texts/batch-messages';
import { bulkMessages } from '../src/shared/texts/bulk-messages';
import { columnToolsMessages } from '../src/shared/texts/column-tools-messages';
import { copyingMessages } from '../src/shared/texts/copying-messages';
import { detailsMessages } from '../src/shared/texts/details-messages';
import { dialogMessages } from '../src/shared/texts/dialog-messages';
import { editingMessages } from '../src/shared/texts/editing-messages';
import { explorerMessages } from '../src/shared/texts/explorer-messages';
import { exportMessages } from '../src/shared/texts/export-messages';
import { fillMessages } from '../src/shared/texts/fill-messages';
import { filteringMessages } from '../src/shared/texts/filtering-messages';
import { findMessages } from '../src/shared/texts/find-messages';
import { groupingMessages } from '../src/shared/texts/grouping-messages';
import { historyMessages } from '../src/shared/texts/history-messages';
import { importMessages } from '../src/shared/texts/import-messages';
import { listMessages } from '../src/shared/texts/list-messages';
import { loadingMessages } from '../src/shared/texts/loading-messages';
import { lookupMessages } from '../src/shared/texts/lookup-messages';
import { movingMessages } from '../src/shared/texts/moving-messages';
import { pagerMessages } from '../src/shared/texts/pager-messages';
import { rangesMessages } from '../src/shared/texts/ranges-messages';
import { recoveryMessages } from '../src/shared/texts/recovery-messages';
import { selectionMessages } from '../src/shared/texts/selection-messages';
import { serverMessages } from '../src/shared/texts/server-messages';
import { totalsMessages } from '../src/shared/texts/totals-messages';

// The type makes this fail to compile when a new file of texts is not listed.
const ENGLISH: TreeListMessages = {
  ...batchMessages,
  ...bulkMessages,
  ...columnToolsMessages,
  ...copyingMessages,
  ...detailsMessages,
  ...dialogMessages,
  ...editingMessages,
  ...explorerMessages,
  ...exportMessages,
  ...fillMessages,
  ...filteringMessages,
  ...findMessages,
  ...groupingMessages,
  ...historyMessages,
  ...importMessages,
  ...listMessages,
  ...loadingMessages,
  ...lookupMessages,
  ...movingMessages,
  ...pagerMessages,
  ...rangesMessages,
  ...recoveryMessages,
  ...selectionMessages,
  ...serverMessages,
  ...totalsMessages,
  importFileMessages: FILE_MESSAGES,
};

const LANGUAGES = {
  ar: TREE_LIST_AR,
  de: TREE_LIST_DE,
  es: TREE_LIST_ES,
  fr: TREE_LIST_FR,
  it: TREE_LIST_IT,
  ja: TREE_LIST_JA,
  ko: TREE_LIST_KO,
  nl: TREE_LIST_NL,
  pl: TREE_LIST_PL,
  pt: TREE_LIST_PT,
  tr: TREE_LIST_TR,
  zh: TREE_LIST_ZH,
};

/** Every text by its path, such as `importTypes.date`. */
function flatten(messages: object, prefix = ''): Record<string, any> {
  const entries = Object.entries(messages).flatMap(([key, text]) =>
    typeof text === 'object' ? Object.entries(flatten(text, `${prefix}${key}.`)) : [[prefix + key, text]],
  );
  return Object.fromEntries(entries);
}

const placeholdersOf = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort();

describe('languages', () => {
  const english = flatten(ENGLISH);

  for (const [language, messages] of Object.entries(LANGUAGES)) {
    describe(language, () => {
      const texts = flatten(messages);

      it('has every English text and no other', () => {
        expect(Object.keys(texts).sort()).toEqual(Object.keys(english).sort());
        expect(
          Object.keys(texts).filter((key) => !texts[key] || typeof texts[key] !== typeof english[key]),
        ).toEqual([]);
      });

      it('has the placeholders that English has', () => {
        for (const [key, text] of Object.entries(english).filter(([, text]) => typeof text === 'string')) {
          expect(placeholdersOf(texts[key])).withContext(key).toEqual(placeholdersOf(text));
        }
      });

      it('shows every argument that English shows, in each plural form that has a number', () => {
        const argumentLists = [
          [3, 4, 22],
          [5, 6, 7],
          [11, 12, 13],
          [101, 202, 303],
          [1e6, 2e6, 3e6],
          [8, 9, null],
        ];
        for (const [key, text] of Object.entries(english).filter(([, text]) => typeof text === 'function')) {
          for (const args of argumentLists.filter((list) => key === 'movedTo' || !list.includes(null))) {
            const shownIn = (result: string) =>
              args.filter((arg) => result.match(/\d+/g)?.includes(String(arg)));
            const result = texts[key](...args);
            expect(shownIn(result))
              .withContext(`${key}: ${result}`)
              .toEqual(shownIn(text(...args)));
            expect(result)
              .withContext(key)
              .not.toMatch(/#|\b(undefined|null)\b/);
          }
        }
      });

      it("leaves a user's text as it is", () => {
        expect(messages.branchLoaded('#1 $&', 5)).toContain('#1 $&');
        expect(messages.recoveryOffer(5, '#1 $&')).toContain('#1 $&');
      });
    });
  }

  const PLURALS: Record<keyof typeof LANGUAGES, Record<number, string>> = {
    ar: { 1: 'شرط واحد', 2: 'شرطان', 3: '3 شروط', 11: '11 شرطًا', 100: '100 شرط' },
    de: { 0: '0 Bedingungen', 1: '1 Bedingung', 2: '2 Bedingungen' },
    es: { 0: '0 condiciones', 1: '1 condición', 2: '2 condiciones', 1e6: '1000000 de condiciones' },
    fr: { 0: '0 condition', 1: '1 condition', 2: '2 conditions', 1e6: '1000000 de conditions' },
    it: { 0: '0 condizioni', 1: '1 condizione', 2: '2 condizioni', 1e6: '1000000 di condizioni' },
    ja: { 1: '1 個の条件', 2: '2 個の条件' },
    ko: { 1: '조건 1개', 2: '조건 2개' },
    nl: { 0: '0 voorwaarden', 1: '1 voorwaarde', 2: '2 voorwaarden' },
    pl: {
      0: '0 warunków',
      1: '1 warunek',
      2: '2 warunki',
      5: '5 warunków',
      12: '12 warunków',
      21: '21 warunków',
      22: '22 warunki',
    },
    pt: { 1: '1 condição', 2: '2 condições', 1e6: '1000000 de condições' },
    tr: { 1: '1 koşul', 2: '2 koşul' },
    zh: { 1: '1 个条件', 2: '2 个条件' },
  };

  for (const [language, forms] of Object.entries(PLURALS)) {
    it(`counts in ${language}`, () => {
      const { filterConditionCount } = LANGUAGES[language as keyof typeof LANGUAGES];
      expect(Object.keys(forms).map((count) => filterConditionCount(Number(count)))).toEqual(
        Object.values(forms),
      );
    });
  }

  it('makes the verb agree with the count', () => {
    expect([1, 3, 5].map(TREE_LIST_PL.failedCount)).toEqual([
      '1 zmiana nie została zapisana',
      '3 zmiany nie zostały zapisane',
      '5 zmian nie zostało zapisanych',
    ]);
    expect(TREE_LIST_FR.cellsRefused(2, 0)).toBe('2 cellules refusées, 0 modifiée.');
    expect(TREE_LIST_FR.lookupCount(1e6)).toBe('1000000 d’options');
  });

  it('attaches no Korean particle or Turkish suffix to an argument whose sound would decide its form', () => {
    const endingsIn = (messages: TreeListMessages, ending: RegExp) =>
      Object.values(flatten(messages))
        .map((text) => (typeof text === 'function' ? text('{a}', '{b}', '{c}') : text))
        .filter((text) => ending.test(text));
    expect(endingsIn(TREE_LIST_KO, /\}”?(이|가|을|를|은|는|와|과|으?로)/)).toEqual([]);
    expect(endingsIn(TREE_LIST_TR, /\}”?[’'\p{L}]/u)).toEqual([]);
  });
});

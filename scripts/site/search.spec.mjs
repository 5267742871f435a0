/* global describe, it, expect, beforeAll */
import { SearchIndex } from '../../src/app/search/search-index.ts';
import { snippetOf } from '../../src/app/search/snippet.ts';

const entry = (heading, text, rest) => ({
  area: 'Manual',
  page: 'Page',
  route: '',
  heading,
  text,
  code: '',
  ...rest,
});
const ENTRIES = [
  entry('Locking columns', 'A lock keeps a column in its place in the header row.'),
  entry('Locking rows', 'Give the list a function that says what is allowed.'),
  entry('Modes', 'Set editMode to incell, inline or popup.'),
  entry('Sorting', 'Click a header.', { code: '<tl-tree-list editMode="inline" sortable>' }),
  entry('undo()', 'Takes a step back.', { area: 'Reference', page: 'TreeList' }),
  entry('undo()', 'Takes a step back.', { area: 'Reference', page: 'TreeView' }),
  entry('Languages', 'Provide the texts.', { keywords: 'i18n, header translation' }),
  entry('Long', `${'word '.repeat(50)}needle ${'word '.repeat(50)}`),
];

describe("the site's search", () => {
  let index;
  beforeAll(async () => (index = await SearchIndex.of(ENTRIES)));

  const firsts = {
    'lock a row': 'Locking rows',
    'how do I lock a row?': 'Locking rows',
    editMode: 'Modes',
    'edit mode': 'Modes',
    editM: 'Modes',
    i18n: 'Languages',
    sortin: 'Sorting',
    'loking rows': 'Locking rows',
    'popup xylophone': 'Modes',
  };
  for (const [query, heading] of Object.entries(firsts)) {
    it(`finds "${heading}" first for "${query}"`, () => {
      expect(index.search(query)[0].entry.heading).toBe(heading);
    });
  }

  it('lists an inherited member once', () => {
    expect(index.search('undo')).toHaveSize(1);
  });

  it('finds nothing for no words', () => {
    expect(['', ' ', '[(*', 'the'].flatMap((query) => index.search(query))).toEqual([]);
  });

  it('shows the words around the match', () => {
    const runs = snippetOf(index.search('needle')[0]);
    expect(runs.map(({ text }) => text).join('')).toMatch(/^…(word ){6}needle( word)+ ?…$/);
    expect(runs.filter(({ isMatch }) => isMatch)).toEqual([{ text: 'needle', isMatch: true }]);
  });
});

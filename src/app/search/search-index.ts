import MiniSearch from 'minisearch';
import { stemmer } from 'stemmer';
import type { SearchEntry } from '../content/content-types';

const WORD = /[\p{L}\p{N}]+/gu;
const STOP_WORDS = new Set(
  'a an and are can do does for how i in is it my of on or the to what with'.split(' '),
);
const AREA_WEIGHTS = { Manual: 1, Demo: 0.8, Reference: 0.4 };
const MAX_RESULTS = 20;

export interface SearchHit {
  readonly entry: SearchEntry;
  /** The index's terms that matched, to compare with `termsOf`. */
  readonly terms: readonly string[];
}

const wordsOf = (text: string): string[] => text.match(WORD) ?? [];
const splitCamelCase = (text: string): string => text.replace(/([a-z])([A-Z])/g, '$1 $2');
const isStopWord = (word: string): boolean => STOP_WORDS.has(word.toLowerCase());

/** The stems of a word and of its parts, so that "edit mode" finds `editMode`. */
export function termsOf(word: string): string[] {
  if (isStopWord(word)) return [];
  const parts = splitCamelCase(word).split(' ');
  // The word itself is there for a query that is still being typed, and has run past the stem.
  return [...new Set([stemmer(word), word.toLowerCase(), ...parts.map(stemmer)])];
}

const phraseOf = (text: string): string =>
  ` ${wordsOf(splitCamelCase(text))
    .filter((word) => !isStopWord(word))
    .map(stemmer)
    .join(' ')} `;

/** The index knows nothing of word order, so a heading or a sentence that has the query's phrase is moved up. */
function phraseWeight({ heading, text, keywords = '' }: SearchEntry, query: string): number {
  const phrase = phraseOf(query);
  if (keywords && keywords.split(',').some((keyword) => phraseOf(keyword) === phrase)) return 6;
  if (wordsOf(heading).join(' ') === query.trim()) return 4;
  if (phraseOf(heading) === phrase) return 3;
  if (phraseOf(heading).includes(phrase)) return 2;
  return phraseOf(text).includes(phrase) ? 1.5 : 1;
}

const openingOf = ({ text, code }: SearchEntry): string => (text || code).slice(0, 60);

export class SearchIndex {
  private readonly index = new MiniSearch<SearchEntry & { id: number }>({
    fields: ['heading', 'keywords', 'page', 'text', 'code'],
    tokenize: wordsOf,
    processTerm: termsOf,
    searchOptions: {
      processTerm: (word) => (isStopWord(word) ? null : stemmer(word)),
      boost: { heading: 4, keywords: 4, page: 1.5, code: 0.25 },
      boostDocument: (id: number) => AREA_WEIGHTS[this.entries[id].area],
      prefix: (_, index, terms) => index === terms.length - 1,
      weights: { prefix: 0.2, fuzzy: 0.2 },
    },
  });

  private constructor(private readonly entries: readonly SearchEntry[]) {}

  /** Works in chunks, so that the user can type meanwhile. */
  static async of(entries: readonly SearchEntry[]): Promise<SearchIndex> {
    const created = new SearchIndex(entries);
    await created.index.addAllAsync(
      entries.map((entry, id) => ({ ...entry, id })),
      { chunkSize: 200 },
    );
    return created;
  }

  search(query: string): SearchHit[] {
    // A name also stands for its words, so that `editMode` finds the section on edit modes.
    const spellings = [...new Set([query, splitCamelCase(query)])];
    const queries = spellings.map((each) => ({ queries: [each], combineWith: 'AND' as const }));
    // All of the words; failing that, allowing for typing errors; failing that, any of them.
    let results = this.index.search({ queries, combineWith: 'OR' });
    if (!results.length) results = this.index.search(query, { combineWith: 'AND', fuzzy: 0.25 });
    if (!results.length) results = this.index.search(query);

    const ranked = results
      .slice(0, MAX_RESULTS * 5)
      .map(({ id, score, terms }) => {
        const entry = this.entries[id];
        return { entry, terms, score: score * phraseWeight(entry, query) };
      })
      .sort((a, b) => b.score - a.score);
    // An inherited member is in the reference once for each class.
    const isRepeat = ({ entry }: SearchHit, place: number): boolean =>
      ranked
        .slice(0, place)
        .some((hit) => hit.entry.heading === entry.heading && openingOf(hit.entry) === openingOf(entry));
    return ranked.filter((hit, place) => !isRepeat(hit, place)).slice(0, MAX_RESULTS);
  }
}

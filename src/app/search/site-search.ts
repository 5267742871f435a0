import { inject, Injectable, resource } from '@angular/core';
import { Content } from '../content/content';
import type { SearchEntry } from '../content/content-types';
import type { TextRun } from './snippet';

export interface SearchResult {
  readonly entry: SearchEntry;
  readonly heading: readonly TextRun[];
  readonly snippet: readonly TextRun[];
}

/** Loads the search's code and entries when it is first injected, and keeps the index. */
@Injectable({ providedIn: 'root' })
export class SiteSearch {
  private readonly content = inject(Content);

  readonly finder = resource({
    loader: async () => {
      const [entries, { SearchIndex }, { markMatches, snippetOf }] = await Promise.all([
        this.content.searchEntries(),
        import('./search-index'),
        import('./snippet'),
      ]);
      const index = await SearchIndex.of(entries);
      const find = (query: string): SearchResult[] =>
        index.search(query).map((hit) => ({
          entry: hit.entry,
          heading: markMatches(hit.entry.heading, hit.terms),
          snippet: snippetOf(hit),
        }));
      return { find };
    },
  });
}

import { Injectable, signal } from '@angular/core';
import type { DemoContent, DocPage, Navigation, NavItem, SearchEntry } from './content-types';

export function includesRoute(items: readonly NavItem[], route: string): boolean {
  return items.some((item) => item.route === route || includesRoute(item.children ?? [], route));
}

/** Loads the generated files, each once. */
@Injectable({ providedIn: 'root' })
export class Content {
  private readonly requests = new Map<string, Promise<unknown>>();

  /** Loaded with the first page of the manual or the reference. */
  readonly navigation = signal<Navigation>({ manual: [], reference: [] });

  /** Gives null if there is no such page. A status cannot tell, since some hosts answer 200 to any address. */
  async page(route: string): Promise<DocPage | null> {
    const navigation = await this.load<Navigation>('navigation');
    this.navigation.set(navigation);
    const exists = includesRoute([...navigation.manual, ...navigation.reference], route);
    return exists ? this.load(route.slice(1)) : null;
  }

  demo(path: string): Promise<DemoContent> {
    return this.load(`demos/${path}`);
  }

  home(): Promise<DemoContent> {
    return this.load('home');
  }

  searchEntries(): Promise<SearchEntry[]> {
    return this.load('search');
  }

  private load<V>(name: string): Promise<V> {
    if (!this.requests.has(name)) {
      const request = fetchJson(`content/${name}.json`);
      this.requests.set(name, request);
      // So that a retry asks again.
      request.catch(() => this.requests.delete(name));
    }
    return this.requests.get(name) as Promise<V>;
  }
}

async function fetchJson(address: string): Promise<unknown> {
  // The names have no hash, so a cached file could be from an earlier version of the site.
  const response = await fetch(address, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${address} could not be loaded (${response.status}).`);
  return response.json();
}

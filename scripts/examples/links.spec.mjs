/* global describe, it, expect */
import { brokenLinks } from './links.mjs';

describe('the check of links', () => {
  it('reports a missing page or heading, and passes over code and other sites', () => {
    const page =
      '[a](data.md#row-keys) [b](https://example.com)\n```\n[c](no.md)\n```\n[d](no.md) [e](data.md#no)';
    expect(brokenLinks('docs/new.md', page)).toEqual([
      'docs/new.md:5 no.md leads nowhere.',
      'docs/new.md:5 data.md#no leads nowhere.',
    ]);
  });
});

/* global describe, it, expect, beforeEach, afterEach, jasmine */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { siteFiles } from './site-files.mjs';

const CONTENTS =
  '# Manual\n\nA grid.\n\n## Basics\n\n- [Start](start.md): Begin.\n- [Edit](edit.md): Change `rows`.\n';
const FILES = {
  'docs/README.md': CONTENTS,
  'docs/start.md': '# Getting started',
  'docs/edit.md': '# Editing\n\n## Modes\n\nThere are four.',
  'docs/api/README.md': '# Reference\n\n- [grid/io](io/README.md)',
  'docs/api/io/README.md':
    '# io\n\n## Classes\n\n- [Writer](classes/Writer.md)\n- [Reader](classes/Reader.md)',
  'docs/api/io/classes/Reader.md': '# Class: Reader',
  'docs/api/io/classes/Writer.md': '# Class: Writer',
  'docs/api/io/classes/Unlisted.md': '# Class: Unlisted',
  'src/app/pages/parts/parts.ts': "import { z } from 'zod';\nimport { a } from '../../data/rows';",
  'src/app/pages/parts/theme.scss': "@use '@angular/material' as mat;",
  'src/app/data/rows.ts': "import { signal } from '@angular/core';",
};
const DEMO = {
  path: 'parts',
  title: 'Parts',
  description: 'Some parts.',
  manual: ['edit'],
  sources: ['parts.ts'],
};

describe("the site's files", () => {
  let root;
  beforeEach(() => (root = mkdtempSync(join(tmpdir(), 'treelist-site-'))));
  afterEach(() => rmSync(root, { recursive: true }));

  function generate({ files = {}, demo = {}, home = {} } = {}) {
    for (const [path, text] of Object.entries({ ...FILES, ...files })) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    return siteFiles(root, [{ ...DEMO, ...demo }], { sources: [], manual: {}, ...home });
  }
  const content = (name) => JSON.parse(generate().get(`content/${name}.json`));

  it('put the manual in the order of its contents page', () => {
    const { previous, next, trail } = content('manual/start');
    expect([previous.route, next.route, trail]).toEqual(['/manual', '/manual/edit', ['Basics']]);
    expect(content('manual/edit').next).toBeUndefined();
  });

  it('group the reference as its index pages do, and leave no page out', () => {
    const link = (title, name = title) => ({ title, route: `/reference/io/classes/${name}` });
    expect(content('navigation').reference[1]).toEqual({
      title: 'grid/io',
      children: [
        { title: 'Overview', route: '/reference/io' },
        { title: 'Classes', children: [link('Writer'), link('Reader')] },
        link('Class: Unlisted', 'Unlisted'),
      ],
    });
  });

  it('link a demo and its manual page both ways', () => {
    expect(content('manual/edit').demos).toEqual([{ title: 'Parts', route: '/parts' }]);
    expect(content('demos/parts').manual.map(({ route }) => route)).toEqual(['/manual/edit']);
  });

  it("hold a demo's whole folder, what it imports, and the packages to install", () => {
    const { files, packages } = content('demos/parts');
    expect(files.map(({ path }) => path)).toEqual([
      'pages/parts/parts.ts',
      'pages/parts/theme.scss',
      'data/rows.ts',
    ]);
    expect(packages).toEqual(['@angular/material', 'zod']);
  });

  it('let the search find sections, names and demos', () => {
    expect(content('search').map(({ route }) => route)).toEqual(
      jasmine.arrayContaining(['/manual/edit#modes', '/reference/io/classes/Reader', '/parts']),
    );
  });

  it('include an llms.txt that links to Markdown', () => {
    const files = generate();
    expect(files.get('llms.txt')).toMatch(/^# ngx-treelist\n\n> A grid\.\n\n## Basics\n\n- \[Start\]/);
    expect(files.get('llms.txt')).toContain('- [Edit](docs/edit.md): Change rows.\n');
    expect(files.get('llms.txt')).toContain('## Optional\n\n- [Demo: Parts](examples/parts.md): Some parts.');
    expect(files.get('examples/parts.md')).toContain('## src/app/data/rows.ts');
  });

  const listing = (item) => ({ files: { 'docs/README.md': `${CONTENTS}- ${item}` } });
  const mistakes = [
    [{ files: { 'docs/undo.md': '# Undo' } }, 'docs/undo.md is missing from docs/README.md.'],
    [listing('[Gone](gone.md): No.'), 'lists gone.md, which is not a page'],
    [listing('[Again](edit.md): No.'), 'lists edit.md twice'],
    [listing('Just text'), 'has the item "Just text"'],
    [{ demo: { manual: ['editing'] } }, 'there is no docs/editing.md'],
    [{ home: { manual: { speed: 'speed' } } }, 'there is no docs/speed.md'],
    [{ demo: { sources: ['gone.ts'] } }, 'src/app/pages/parts/gone.ts, which is not there'],
    [{ files: { 'docs/api/io.md': '# io' } }, 'would both be /reference/io'],
  ];
  for (const [changes, message] of mistakes) {
    it(`are refused with "${message}"`, () => {
      expect(() => generate(changes)).toThrowMatching((error) => error.message.includes(message));
    });
  }
});

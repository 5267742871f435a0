/* global describe, it, expect */
import { renderPage } from './markdown.mjs';
import { resolveLink } from './routes.mjs';

const render = (markdown, file = 'data.md') => renderPage(file, `# Data\n\n${markdown}`);

describe('a link in a page', () => {
  const cases = [
    ['data.md', 'editing.md#modes', 'route', '/manual/editing#modes'],
    ['data.md', '#keys', 'route', '/manual/data#keys'],
    ['data.md', './README.md', 'route', '/manual'],
    ['data.md', 'api/README.md', 'route', '/reference'],
    ['data.md', 'api/io/', 'route', '/reference/io'],
    ['api/io/classes/Reader.md', '../README.md#classes', 'route', '/reference/io#classes'],
    ['api/io/classes/Reader.md', '../../../files.md', 'route', '/manual/files'],
    ['data.md', '../README.md#speed', 'route', '/'],
    ['data.md', '../src/app/pages/orders/orders.ts', 'route', '/orders#source'],
    ['api/README.md', '../openapi.yaml', 'file', 'docs/openapi.yaml'],
    ['data.md', '../scripts/start.mjs', 'repository', 'scripts/start.mjs'],
    ['data.md', 'https://angular.dev/a.md', 'external', 'https://angular.dev/a.md'],
  ];
  for (const [file, href, kind, target] of cases) {
    it(`leads from ${file} by ${href} to ${target}`, () => {
      expect(resolveLink(file, href)).toEqual({ kind, target });
    });
  }

  it('names a file of the repository instead of linking to it', () => {
    expect(render('[the licence](../LICENSE)').html).toContain(
      'the licence (<code>LICENSE</code> in the repository)',
    );
  });
});

describe('a rendered page', () => {
  it("has GitHub's anchors, which count repeats from the title on", () => {
    const headings = ['`ng add` & friends', 'Data', 'List\\<T\\>', 'Größe', 'A [link](a.md)', 'Data'];
    expect(render(headings.map((text) => `## ${text}`).join('\n')).anchors).toEqual([
      'ng-add--friends',
      'data-1',
      'listt',
      'größe',
      'a-link',
      'data-2',
    ]);
  });

  it('keeps the anchors in a table, in order with the headings, and makes each row a section', () => {
    const page = render(
      '## A\n\n| Name | Type |\n| - | - |\n| <a id="mode"></a> `mode` | `a` \\| `b` |\n\n## B',
    );
    expect(page.anchors).toEqual(['a', 'mode', 'b']);
    expect(page.html.match(/class="anchored"/g)).toHaveSize(3);
    expect(page.sections).toContain({ anchor: 'mode', heading: 'mode', text: 'a | b', code: '' });
  });

  it('colours `ts unchecked` and the template in it, and escapes an unknown language', () => {
    const { html } = render('```ts unchecked\nconst a = { template: `<b></b>` };\n```\n\n```odd\n<b>\n```');
    expect(html).toContain('<span class="hljs-keyword">const</span>');
    expect(html).toContain('<span class="hljs-name">b</span>');
    expect(html).toContain('<code>&lt;b&gt;</code>');
  });

  it('finds images from the root of the site, and refuses one outside docs/', () => {
    expect(render('![A list](../list.png)', 'api/a.md').html).toContain(
      '<img src="docs/list.png" alt="A list">',
    );
    expect(() => render('![](../list.png)')).toThrowError(/docs\/data.md shows list.png/);
  });

  it('has the keywords of its own comment, and not those of an example', () => {
    const comment = '<!-- keywords: i18n, RTL -->';
    expect([comment, `Write \`${comment}\`.`].map((text) => render(text).keywords)).toEqual([
      'i18n, RTL',
      '',
    ]);
  });

  it('drops comments and the breadcrumbs above the title', () => {
    const page = renderPage(
      'api/a.md',
      '[Home](README.md) / A\n\n# Class: A\\<T\\>\n\n<!-- note -->\n\nText',
    );
    expect([page.title, page.html.trim()]).toEqual(['Class: A<T>', '<p>Text</p>']);
  });
});

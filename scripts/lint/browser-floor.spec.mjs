/* global describe, it, expect */
import { Linter } from 'eslint';
import ts from 'typescript';
import { parser } from 'typescript-eslint';
import { floorApis } from './floor-apis.mjs';
import { cssProblems, floorCss } from './floor-css.mjs';

const namesIn = (problems) => problems.map(({ message }) => message.split(' is missing')[0]);

function lint(code, rule, parserOptions) {
  const plugins = { local: { rules: { rule } } };
  const languageOptions = { parser, parserOptions };
  return new Linter().verify(
    code,
    { files: ['*.ts'], plugins, languageOptions, rules: { 'local/rule': 2 } },
    'a.ts',
  );
}

function programOf(code) {
  const options = { lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'], types: [], strict: true };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (path === 'a.ts' ? code : readFile(path));
  return ts.createProgram(['a.ts'], options, host);
}

describe('the browser floor', () => {
  it('finds newer CSS, in custom properties too', () => {
    const css = `@starting-style { a:has(b) { --c: light-dark(red, blue); field-sizing: content; height: 1lh } }
      a { display: flex; & b { align-items: anchor-center } }`;
    expect(namesIn(cssProblems(css))).toEqual([
      '@starting-style',
      ':has',
      'light-dark()',
      'field-sizing',
      'The unit lh',
      'Nesting',
      'align-items: anchor-center',
    ]);
  });

  it('allows in a @supports only what it asks for', () => {
    const css = `@supports selector(:has(*)) { a:has(b):dir(rtl) {} } @supports not (height: 1lh) { a { top: 1lh } }`;
    expect(namesIn(cssProblems(css))).toEqual([':dir', 'The unit lh']);
  });

  it("reads a component's styles and the selectors in strings, and names the line and the browsers", () => {
    const code = "@Component({ styles: `\na { top: 1lh }` }) class A {}\nb.matches(':dir(rtl), :focus');";
    expect(lint(code, floorCss).map(({ line, message }) => `${line} ${message}`)).toEqual([
      '2 The unit lh is missing from Firefox 112.',
      '3 :dir is missing from Chrome 111.',
    ]);
  });

  it("finds newer APIs by their owner's type, unless the code allows for their absence", () => {
    const code = `declare const input: HTMLInputElement, list: readonly number[], own: { with(): void };
      input.showPopover(); input.ariaLabel = ''; list.toSorted(); AbortSignal.any([]); Promise.withResolvers();
      new Intl.Segmenter(); new Map().keys().toArray(); requestIdleCallback(() => {});
      own.with(); list.at(0); input.checkVisibility?.(); typeof requestIdleCallback;`;
    expect(namesIn(lint(code, floorApis, { programs: [programOf(code)] }))).toEqual([
      'HTMLElement.showPopover',
      'Element.ariaLabel',
      'Array.toSorted',
      'AbortSignal.any',
      'Promise.withResolvers',
      'Intl.Segmenter',
      'Iterator.toArray',
      'requestIdleCallback',
    ]);
  });
});

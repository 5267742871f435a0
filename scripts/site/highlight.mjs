import { escapeUTF8 } from 'entities';
import hljs from 'highlight.js/lib/common';
import typescript from 'highlight.js/lib/languages/typescript';

// The stock grammar takes a component's inline template for one long string.
hljs.registerLanguage('typescript', (api) => {
  const grammar = typescript(api);
  const template = { begin: /(?<=template: )`/, end: /`/, excludeBegin: true, excludeEnd: true };
  return { ...grammar, contains: [{ ...template, subLanguage: 'xml' }, ...grammar.contains] };
});

/**
 * Turns code into HTML, coloured if the language is known.
 * @param {string} code
 * @param {string} language A name or a file extension.
 */
export function highlight(code, language) {
  return hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : escapeUTF8(code);
}

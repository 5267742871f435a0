/* global describe, expect, it */
import { blocksOf } from './blocks.mjs';
import { docCommentExamples } from './doc-comments.mjs';

describe('the examples in doc comments', () => {
  it('become pages that keep the line numbers of the source', () => {
    const source =
      '/** None. */\nclass A {\n  /**\n   * @example\n   * ```html\n   * <b></b>\n   * ```\n   */\n}';
    const { pages, problems } = docCommentExamples('a.ts', source);
    expect(problems).toEqual([]);
    expect(pages.flatMap((page) => blocksOf(...page)).map(({ line, body }) => [line, body])).toEqual([
      [6, '<b></b>\n'],
    ]);
  });

  it('have to be fenced, since they would not be compiled otherwise', () => {
    expect(docCommentExamples('a.ts', '\n/**\n * @example\n * <b></b>\n */').problems).toEqual([
      'a.ts:2 An @example needs a fenced html or ts block.',
    ]);
  });
});

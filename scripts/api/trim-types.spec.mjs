/* global describe, it, expect */
import { isInternal, trimTypes } from './trim-types.mjs';

describe('trimming types', () => {
  it('takes out tagged members with their comments, and no others', () => {
    const kept = 'class A {\n  /** Not internal. */\n  b(): void;\n}';
    const tagged = kept.replace('{', '{\n  /** @internal Why. */\n  readonly a: { x: 1 };');
    expect(trimTypes(tagged, isInternal)).toBe(kept);
  });

  it('takes an export out of a list', () => {
    expect(trimTypes('export { a, b as c, d };', (node) => node.name.text === 'c')).toBe('export { a, d };');
  });
});

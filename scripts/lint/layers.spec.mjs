/* global describe, it, expect */
import { join } from 'node:path';
import { root } from '../run.mjs';
import { importProblem, LINKS } from './layers.mjs';

const problem = (file, specifier, links) =>
  importProblem(join(root, 'projects/ngx-treelist/src', file), specifier, links);

describe('the layers rule', () => {
  it('lets an import point down, stay in its folder or follow a stated link', () => {
    expect([
      problem('editing/dialogs/a.ts', '../b'),
      problem('features/batch/a.ts', '../../model/rows'),
      problem('features/moving/a.ts', '../selection/selection'),
      problem('public-api.ts', './components/explorer/explorer'),
    ]).toEqual([undefined, undefined, undefined, undefined]);
  });

  it('refuses an import that points up, or at another feature', () => {
    expect(problem('model/a.ts', '../changes/b')).toContain('above it');
    expect(problem('grid/a.ts', '../public-api')).toContain('above it');
    expect(problem('features/selection/a.ts', '../moving/b')).toContain('Extensions');
    expect(problem('helpers/a.ts', '../model/b')).toContain('belongs to a layer');
  });

  it('refuses stated links that make a circle', () => {
    const links = { ...LINKS, 'features/loading': ['features/mounts'] };
    expect(problem('features/node-types/a.ts', '../loading/b', links)).toContain('circle');
  });
});

/* global afterAll, beforeAll, describe, expect, it */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../run.mjs';
import { generateReference } from './generate.mjs';

const SOURCE = `
/** A grid. @packageDocumentation */
import { booleanAttribute, Directive, input, model, output } from '@angular/core';

/** A size. */
type Size = 'small' | 'large';
interface Secret { a: 1 }
export type { Size as GridSize };

@Directive()
class Tooltip {
  /** The tooltip. */ readonly text = input('');
  /** Not exposed. */ readonly delay = input(0);
}

/** The base. */
@Directive()
export abstract class Base {
  /** The name. */ readonly label = input.required<string>({ alias: 'aria-label' });
}

/**
 * The grid.
 *
 * @example
 * \`\`\`html
 * <x-grid />
 * \`\`\`
 */
@Directive({ selector: 'x-grid', exportAs: 'xGrid', hostDirectives: [{ directive: Tooltip, inputs: ['text: tip'] }] })
export class Grid extends Base {
  /** The size. */ readonly size = input<Size>('small');
  /** Whether it sorts. */ readonly sortable = input(false, { transform: booleanAttribute });
  /** The page. */ readonly page = model(0);
  /** Emits a row. */ readonly pick = output<number>();
  /** Leaks. */ leak(): Secret { return { a: 1 }; }
  blank(): void {}
  ngOnInit(): void {}
  protected hidden = 1;
  /** @internal */ internal = 1;
}

/** Adds paging. */
@Directive({ selector: 'x-grid[paged]' })
export class Paged {}

/** Options. */
export interface Options { width: number }
/** A change. */
export type Change = { kind: 'add' } | { /** Removes. */ kind: 'remove' };
export const undescribed = 1;
export const ɵshared = 1;
`;

describe('the reference', () => {
  let folder, page, problems;

  beforeAll(async () => {
    // Inside the repository, so that Angular can be imported.
    mkdirSync(join(root, '.reports'), { recursive: true });
    folder = mkdtempSync(join(root, '.reports/reference-'));
    const source = join(folder, 'public-api.ts');
    writeFileSync(source, SOURCE);
    const reference = await generateReference([{ name: 'grid', source }]);
    page = reference.pages.get('grid/classes/Grid.md');
    problems = reference.problems;
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it('names each missing description, example and export, and nothing else', () => {
    expect(problems.toSorted()).toEqual([
      'Change.kind has no description.',
      'Grid.blank has no description.',
      'Grid.leak names the type Secret, which no entry point exports.',
      'Options.width has no description.',
      'Paged has no @example with a fenced html or ts block.',
      'undescribed has no description.',
    ]);
  });

  it('shows inputs and outputs as a template uses them', () => {
    expect(page).toContain(
      "`size` | [`GridSize`](../type-aliases/GridSize.md) | The size. Default: `'small'` |",
    );
    expect(page).toMatch(/`sortable` \| `boolean` \| [^|]+ Default: `false` \|/);
    expect(page).toMatch(/`\[\(page\)\]` \| `number` \| [^|]+ Default: `0` \|/);
    expect(page).toContain('`(pick)` | `number` | Emits a row.');
    expect(page).not.toMatch(/Signal|ngOnInit|hidden|internal/);
  });

  it('includes inherited inputs, and those that a host directive exposes', () => {
    expect(page).toContain('`aria-label` | `string` | The name. **Required.** |');
    expect(page).toContain("`tip` | `string` | The tooltip. Default: `''` |");
    expect(page).not.toContain('delay');
  });

  it('gives the selector, and leads to the directives that extend it', () => {
    expect(page).toContain('**Selector:** `x-grid`\n- **Exported as:** `xGrid`');
    expect(page).toContain('| [Paged](Paged.md) | Adds paging. |');
  });
});

import { Directive, inject, input } from '@angular/core';
import { SessionFactory } from '../../editing/session-factory';
import { usageError } from '../../shared/input-checks';
import { SchemaCheck } from './schema-check';
import type { TreeListStandardSchema } from './standard-schema';

/**
 * Validates each edit with a Standard Schema, such as Zod's, in addition to the validators of its form.
 *
 * @example
 * ```html
 * <tl-tree-list [(data)]="parts" editMode="inline" [schema]="partSchema" />
 * ```
 */
@Directive({ selector: 'tl-tree-list[schema]' })
export class TreeListSchema {
  /**
   * The schema, which is given the whole row as it would be saved. Its issues show at their fields, and its output is
   * not used.
   */
  readonly schema = input(undefined, {
    transform: (schema: TreeListStandardSchema | null | undefined): TreeListStandardSchema | undefined => {
      if (!schema || typeof schema['~standard']?.validate === 'function') return schema ?? undefined;
      throw usageError('"schema" must be a Standard Schema, such as one of Zod 3.24 or Valibot 1 and later.');
    },
  });

  constructor() {
    inject(SessionFactory).formSetups.add((session) => new SchemaCheck(this.schema()!, session), {
      when: () => !!this.schema(),
    });
  }
}

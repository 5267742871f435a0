import { code, importOf, literal, member } from '../../code';
import type { ComponentSource } from '../../workspace/component';
import { hasRules } from '../../fields/field';
import type { ListPlan } from '../list-plan';
import { createTakesParent } from './data-service';
import { namesOf } from './names';
import { specSource } from './spec';
import { hasPlainTitle, templateSource } from './template';

export function componentSource(plan: ListPlan): ComponentSource {
  return {
    element: 'tl-tree-list',
    imports: ['TreeListModule', ...(plan.store ? ['TreeListStore', namesOf(plan).storeModule] : [])],
    template: templateSource(plan),
    spec: specSource(plan),
    script: (decorator) => (plan.store ? withStore(plan, decorator) : withService(plan, decorator)),
  };
}

function withStore(plan: ListPlan, decorator: string): string {
  const { stem, componentClass, idType, fields } = plan;
  const { row, feature, storeModule, validators } = namesOf(plan);
  return code`
    import { ChangeDetectionStrategy, Component } from '@angular/core';
    import { TreeListModule } from 'ngx-treelist';
    import { TreeListStore } from 'ngx-treelist/ngrx';
    ${importOf([idType === 'string' && row], `./${stem}-row`)}
    import { ${feature}, ${storeModule} } from './${stem}-store';
    ${importOf([fields.some(hasRules) && validators], `./${stem}-validators`)}

    ${decorator}
    export class ${componentClass} {
      protected readonly feature = ${feature};
      ${columnMembers(plan)}
    }`;
}

function withService(plan: ListPlan, decorator: string): string {
  const { stem, componentClass, fields } = plan;
  const { row, data, validators } = namesOf(plan);
  const isBatch = plan.editMode === 'batch';
  const event = isBatch ? 'TreeListBatchEvent' : 'TreeListCommandEvent';
  const handler = (name: string, args: string): string => code`
    protected ${name}(event: ${event}<${row}>): void {
      event.waitUntil(this.data.${name}(${args}));
    }`;
  const handlers = isBatch
    ? [handler('saveBatch', 'event.changes')]
    : [
        handler('create', createTakesParent(plan) ? 'event.item, event' : 'event.item'),
        handler('update', 'event.item'),
        handler('delete', 'event.item'),
      ];
  return code`
    import { ChangeDetectionStrategy, Component, DestroyRef, inject, signal } from '@angular/core';
    import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
    import { ${event}, TreeListModule } from 'ngx-treelist';
    import { ${data} } from './${stem}-data';
    import { ${row} } from './${stem}-row';
    ${importOf([fields.some(hasRules) && validators], `./${stem}-validators`)}

    ${decorator}
    export class ${componentClass} {
      private readonly data = inject(${data});
      private readonly destroyRef = inject(DestroyRef);

      protected readonly rows = signal<readonly ${row}[]>([]);
      protected readonly status = signal<'loading' | 'loaded' | 'failed'>('loading');
      ${columnMembers(plan)}

      constructor() {
        this.load();
      }

      protected load(): void {
        this.status.set('loading');
        this.data
          .load()
          .pipe(takeUntilDestroyed(this.destroyRef))
          .subscribe({
            next: (rows) => {
              this.rows.set(rows);
              this.status.set('loaded');
            },
            error: () => this.status.set('failed'),
          });
      }

      // The list waits for the call. If that fails, it shows the error and keeps what was typed.
      ${handlers.join('\n\n')}
    }`;
}

/** What the columns of the template are bound to. */
function columnMembers(plan: ListPlan): string[] {
  const { fields, idField, idType } = plan;
  const { row, validators } = namesOf(plan);
  const titles = fields.filter((field) => !hasPlainTitle(field)).map(({ name, title }) => [name, title]);
  const options = fields.filter((field) => field.options).map(({ name, options }) => [name, options]);
  const members = {
    validators: fields.some(hasRules) && validators,
    titles: titles.length > 0 && literal(Object.fromEntries(titles), 30),
    options: options.length > 0 && literal(Object.fromEntries(options), 30),
    isNew: idType === 'string' && `(row: ${row}): boolean => !${member('row', idField)}`,
  };
  return Object.entries(members).flatMap(([name, value]) =>
    value ? `protected readonly ${name} = ${value};` : [],
  );
}

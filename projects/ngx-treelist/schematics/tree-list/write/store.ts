import { strings } from '@angular-devkit/schematics';
import { code, importOf, literal, member } from '../../code';
import { hierarchyInputs, type ListPlan } from '../list-plan';
import { namesOf } from './names';

export const VETO = 'The last top-level row cannot be deleted.';

export function storeSource(plan: ListPlan): string {
  const { stem, shape, linkField } = plan;
  const { row, data, feature, storeModule } = namesOf(plan);
  const byModules = plan.store === 'modules';
  const link = member('row', linkField);
  const topRows = {
    flat: `rows().filter((row) => ${link} === null)`,
    nested: 'rows()',
    path: `rows().filter((row) => !${link}.includes('/'))`,
  }[shape];
  const id = (owner: string): string => member(owner, plan.idField);
  const review =
    plan.editMode === 'batch'
      ? code`
        ${feature}.review('batch', ({ changeSet = [] }) => {
          const deletes = changeSet.filter(({ type }) => type === 'delete');
          const deleted = new Set(deletes.map(({ item }) => ${id('item')}));
          const topRows = ${topRows};
          const noneStays = deleted.size > 0 && topRows.every((row) => deleted.has(${id('row')}));
          return noneStays ? { veto: '${VETO}' } : null;
        })`
      : code`
        ${feature}.review('delete', ({ parentKey }) => {
          const topRows = ${topRows};
          const isLast = parentKey === null && topRows.length === 1;
          return isLast ? { veto: '${VETO}' } : null;
        })`;
  const registering = byModules
    ? code`
      imports: [
        TreeListStoreModule.forFeature(${feature}),
        EffectsModule.forFeature({ keepLastTopRow }),
      ],`
    : `providers: [provideTreeListFeature(${feature}), provideEffects({ keepLastTopRow })],`;

  return code`
    import { inject, NgModule } from '@angular/core';
    ${importOf(['createEffect', byModules ? 'EffectsModule' : 'provideEffects'], '@ngrx/effects')}
    import { Store } from '@ngrx/store';
    ${importOf(['createTreeListFeature', byModules ? 'TreeListStoreModule' : 'provideTreeListFeature'], 'ngx-treelist/ngrx')}
    import { ${data} } from './${stem}-data';
    import { ${row} } from './${stem}-row';

    export const ${feature} = createTreeListFeature<${row}>({
      name: '${strings.camelize(stem)}',
      ${hierarchyInputs(plan).map(([input, field]) => `${input}: ${literal(field)},`)}
      dataSource: () => inject(${data}),
    });

    /** An example of a veto. The data service is called only when no such effect objects. */
    const keepLastTopRow = createEffect(
      (rows = inject(Store).selectSignal(${feature}.selectRows)) =>
        ${review},
      { functional: true },
    );

    /** Registers the feature. The component imports it, so on a lazy route the feature loads with that route. */
    @NgModule({
      ${registering}
    })
    export class ${storeModule} {}`;
}

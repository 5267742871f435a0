import { code, importOf, literal, member, propertyName } from '../../code';
import type { ListPlan } from '../list-plan';
import { namesOf } from './names';

export function dataServiceSource(plan: ListPlan): string {
  return plan.api ? restService(plan, plan.api) : sampleService(plan);
}

function sampleService(plan: ListPlan): string {
  const { stem, idField, idType, samples: rows } = plan;
  const { row, data, samples } = namesOf(plan);
  const givesIds = idType === 'number';
  const withId = (name: string): string =>
    givesIds ? `{ ...${name}, ${propertyName(idField)}: ++this.lastId }` : name;
  const saveBatch = code`
    const created = changes.filter(({ type }) => type === 'create');
    return of(${givesIds ? `created.map(({ key, item }) => ({ key, item: ${withId('item')} }))` : 'created'});`;
  const bodies = {
    create: `return of(${withId('row')});`,
    update: 'return of(row);',
    delete: 'return of(row);',
  };

  return code`
    import { Injectable } from '@angular/core';
    ${libraryImport(plan)}
    import { Observable, of } from 'rxjs';
    import { ${row} } from './${stem}-row';
    import { ${samples} } from './${stem}-samples';

    /** Stands in for a server: it accepts every change and stores none. Put your own calls here. */
    @Injectable({ providedIn: 'root' })
    export class ${data} {
      ${givesIds && `private lastId = ${Math.max(...rows.map(({ id }) => Number(id)))};\n`}
      ${methods(plan, { load: `return of(${samples});`, saveBatch, ...bodies })}
    }`;
}

function restService(plan: ListPlan, address: string): string {
  const { stem, idField, idType, shape, linkField, editMode } = plan;
  const { row, data } = namesOf(plan);
  const id = member('row', idField);
  const isNested = shape === 'nested';
  const bodies = {
    load: `return this.http.get<${row}[]>(API_URL);`,
    saveBatch: `return this.http.post<TreeListSavedRow<${row}>[]>(\`\${API_URL}/batch\`, changes);`,
    create: `return this.http.post<${row}>(API_URL, ${isNested ? '{ ...row, parentId: parentKey }' : 'row'});`,
    update: `return this.http.put<${row}>(urlOf(row), ${isNested ? `{ ...row, ${propertyName(linkField)}: undefined }` : 'row'});`,
    delete: 'return this.http.delete(urlOf(row));',
  };
  const urlOf = code`
    function urlOf(row: ${row}): string {
      return \`\${API_URL}/\${${idType === 'string' ? `encodeURIComponent(${id})` : id}}\`;
    }`;

  return code`
    import { HttpClient } from '@angular/common/http';
    import { inject, Injectable } from '@angular/core';
    ${libraryImport(plan)}
    import { Observable } from 'rxjs';
    import { ${row} } from './${stem}-row';

    const API_URL = ${literal(address)};

    @Injectable({ providedIn: 'root' })
    export class ${data} {
      private readonly http = inject(HttpClient);

      ${methods(plan, bodies)}
    }

    ${editMode !== 'batch' && urlOf}`;
}

/** A nested row does not name its parent, so a server has to be told. */
export function createTakesParent({ api, shape }: ListPlan): boolean {
  return !!api && shape === 'nested';
}

function libraryImport(plan: ListPlan): string | false {
  const names =
    plan.editMode === 'batch'
      ? ['TreeListBatchChange', 'TreeListSavedRow']
      : [createTakesParent(plan) && 'TreeListKey'];
  return importOf(names, 'ngx-treelist');
}

/** They are those of a `TreeListDataSource`, so that the service can serve an NgRx feature as it is. */
function methods(
  plan: ListPlan,
  bodies: Record<'load' | 'saveBatch' | 'create' | 'update' | 'delete', string>,
): string {
  const { row } = namesOf(plan);
  const parent = createTakesParent(plan) ? ', { parentKey }: { parentKey: TreeListKey | null }' : '';
  const inBatches = code`
    /** Saves all of the changes or none. Answers with the new rows, by their temporary keys. */
    saveBatch(
      changes: readonly TreeListBatchChange<${row}>[],
    ): Observable<TreeListSavedRow<${row}>[]> {
      ${bodies.saveBatch}
    }`;
  const oneByOne = code`
    /** Answers with the row as it was saved, with its id. */
    create(row: ${row}${parent}): Observable<${row}> {
      ${bodies.create}
    }

    update(row: ${row}): Observable<${row}> {
      ${bodies.update}
    }

    /** Deletes the rows below it too. */
    delete(row: ${row}): Observable<unknown> {
      ${bodies.delete}
    }`;
  return code`
    load(): Observable<readonly ${row}[]> {
      ${bodies.load}
    }

    ${plan.editMode === 'batch' ? inBatches : oneByOne}`;
}

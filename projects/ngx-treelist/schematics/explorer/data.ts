import { code, importOf, literal, objectOf } from '../code';
import { type Field, hasRules, idTypeOf } from '../fields/field';
import { propertyOf, validatorsOf } from '../fields/field-code';
import { OUTLINE, sampleId, sampleValues } from '../fields/samples';
import type { ExplorerPlan } from './explorer-plan';

/** The folder of each sample item. */
const ITEM_FOLDERS = [1, 1, 1, 2, 3, 5, 5];

export function modelSource({ typeStem, fields }: ExplorerPlan): string {
  return code`
    export interface ${typeStem}Folder {
      id: number;
      /** Null at the top level. */
      parentId: number | null;
      name: string;
    }

    export interface ${typeStem}Item {
      id: ${idTypeOf(fields)};
      folderId: number;
      ${fields.filter(({ name }) => name !== 'id').map((field) => propertyOf(field))}
    }`;
}

export function columnsSource({
  stem,
  typeStem,
  constantStem,
  fields,
  label,
  editable,
}: ExplorerPlan): string {
  const column = (field: Field): string => {
    const { name, title, type, format, options } = field;
    const isEditable = editable.includes(field);
    const settings = [
      `field: ${literal(name)}`,
      `title: ${literal(title)}`,
      type !== 'text' && `type: '${type}'`,
      format && `format: ${literal(format)}`,
      options && `options: ${literal(options)}`,
      field === label && field !== fields[0] && 'primary: true',
      isEditable && 'editable: true',
      isEditable && hasRules(field) && `validators: ${validatorsOf(field)}`,
    ];
    return `${objectOf(settings, 3)},`;
  };
  return code`
    ${importOf([editable.some(hasRules) && 'Validators'], '@angular/forms')}
    import { TreeExplorerColumn } from 'ngx-treelist';
    import { ${typeStem}Item } from './${stem}-model';

    export const ${constantStem}_COLUMNS: readonly TreeExplorerColumn<${typeStem}Item>[] = [
      ${fields.map(column)}
    ];`;
}

export function samplesSource({ stem, typeStem, fields }: ExplorerPlan): string {
  const folders = OUTLINE.map(({ id, parentId, place }) => ({ id, parentId, name: `Folder ${place}` }));
  const items = ITEM_FOLDERS.map((folderId, at) => ({
    id: sampleId(fields, at + 1),
    folderId,
    ...sampleValues(fields, String(at + 1), at + 1),
  }));
  return code`
    import { ${typeStem}Folder, ${typeStem}Item } from './${stem}-model';

    export const SAMPLE_FOLDERS: readonly ${typeStem}Folder[] = ${literal(folders)};

    export const SAMPLE_ITEMS: readonly ${typeStem}Item[] = ${literal(items)};`;
}

export function dataServiceSource({ stem, typeStem, saveMode }: ExplorerPlan): string {
  const saves = saveMode !== 'none';
  const save = code`
    save(changes: readonly TreeExplorerChange<${typeStem}Item>[]): Observable<unknown> {
      for (const { key, field, value } of changes) {
        this.items = this.items.map((item) => (item.id === key ? { ...item, [field]: value } : item));
      }
      return of(null);
    }`;
  return code`
    import { Injectable } from '@angular/core';
    ${importOf([saves && 'TreeExplorerChange'], 'ngx-treelist')}
    import { Observable, of } from 'rxjs';
    import { ${typeStem}Folder, ${typeStem}Item } from './${stem}-model';
    import { SAMPLE_FOLDERS, SAMPLE_ITEMS } from './${stem}-samples';

    /** Stands in for a server. Put your own calls here. */
    @Injectable({ providedIn: 'root' })
    export class ${typeStem}Data {
      private ${saves ? '' : 'readonly '}items = SAMPLE_ITEMS;

      loadFolders(): Observable<readonly ${typeStem}Folder[]> {
        return of(SAMPLE_FOLDERS);
      }

      loadItems(folderId: number): Observable<readonly ${typeStem}Item[]> {
        return of(this.items.filter((item) => item.folderId === folderId));
      }

      ${saves && save}
    }`;
}

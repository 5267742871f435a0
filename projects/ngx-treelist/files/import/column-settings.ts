import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { ɵimportMessages, ɵinjectMessages } from 'ngx-treelist';
import type { ImportedTree } from 'ngx-treelist/io';
import { ImportSession } from './import-session';
import { choicesOf } from './select';

/** Leaves columns out, and corrects their types. Those that only give the hierarchy are not listed. */
@Component({
  selector: 'tl-import-column-settings',
  template: `
    <fieldset>
      <legend>{{ messages().importColumns }}</legend>
      @for (column of columns(); track column.key) {
        <div class="tl-import-field">
          <label class="tl-import-tick" [title]="column.title">
            <input
              type="checkbox"
              class="tl-checkbox"
              [checked]="!column.skip"
              [disabled]="column.isOnly"
              (change)="session.correctColumn(column.key, { skip: !column.skip })"
            /><span>{{ column.title }}</span>
          </label>
          @if (column.type) {
            <select
              #select
              class="tl-input"
              [attr.aria-label]="messages().importTypeOf(column.title)"
              (change)="session.correctColumn(column.key, { type: column.types[select.selectedIndex][0] })"
            >
              @for (type of column.types; track type[0]) {
                <option [selected]="type[0] === column.type">{{ type[1] }}</option>
              }
            </select>
          }
        </div>
      }
    </fieldset>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ColumnSettings {
  readonly tree = input.required<ImportedTree>();

  protected readonly session = inject(ImportSession);
  protected readonly messages = ɵinjectMessages(ɵimportMessages);

  protected readonly columns = computed(() => {
    const { fileColumns, columns, idField, hierarchy } = this.tree();
    // The columns that levels make can have the keys of those that they use up.
    const usedUp = hierarchy.kind === 'levels' ? [...hierarchy.columns, ...(hierarchy.codes ?? [])] : [];
    const built = new Map(columns.map((column) => [column.key, column]));
    const allTypes = choicesOf(this.messages().importTypes);
    return fileColumns.flatMap(({ key, title }) => {
      const [column, { skip, type }] = [built.get(key), this.session.choiceFor(key)];
      // `skip` is false for a column that was just taken back in, and is still being built.
      if ((!column && skip === undefined) || usedUp.includes(key)) return [];
      // Ids are whole numbers or text: any other type could make two of them equal.
      const idTypes = column?.type === 'number' || type === 'text' ? ['text', 'number'] : ['text'];
      const isId = column?.field === idField;
      const types = isId ? allTypes.filter(([each]) => idTypes.includes(each)) : allTypes;
      const isOnly = !!column && columns.length === 1;
      return { key, title, skip, isOnly, types, type: isId ? column.type : column && (type ?? column.type) };
    });
  });
}

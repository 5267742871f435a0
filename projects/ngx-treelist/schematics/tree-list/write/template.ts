import { code, literal, member, tag } from '../../code';
import { type Field, hasRules } from '../../fields/field';
import { hierarchyInputs, type ListPlan } from '../list-plan';

export function templateSource(plan: ListPlan): string {
  const { store, editMode, title, fields } = plan;
  const data = store
    ? ['[tlStore]="feature"']
    : [
        '[(data)]="rows"',
        `[loading]="status() === 'loading'"`,
        ...hierarchyInputs(plan).map(([input, field]) => `${input}="${field}"`),
      ];
  const handlers =
    editMode === 'batch'
      ? ['(onBatchSave)="saveBatch($event)"']
      : ['(onCreate)="create($event)"', '(onUpdate)="update($event)"', '(onDelete)="delete($event)"'];
  const settings = [
    `editMode="${editMode}"`,
    `aria-label="${title}"`,
    'defaultExpanded',
    'sortable',
    editMode !== 'batch' && 'confirmDelete',
  ];
  const failure = code`
    @if (status() === 'failed') {
      <ng-template tlEmpty>
        <span role="alert">The rows could not be loaded.</span>
        <button type="button" (click)="load()">Try again</button>
      </ng-template>
    }`;

  return code`
    ${tag('tl-tree-list', [...data, ...settings, ...(store ? [] : handlers)])}
      <tl-toolbar>
        <button tlCommand="add">Add</button>
      </tl-toolbar>

      ${fields.map((field) => column(field, plan))}
      <tl-command-column />
      ${!store && `\n${failure}`}
    </tl-tree-list>`;
}

/** Any other title could be taken for markup or a binding, so it stays in a string of the component. */
export function hasPlainTitle({ title }: Field): boolean {
  return /^[\p{L}\p{M}\p{N}\p{Sc} .,:;!?%#()/'_+*-]+$/u.test(title);
}

function column(field: Field, { label, idField, idType }: ListPlan): string {
  const { name, title, type, format, options } = field;
  const attributes = [
    `field="${name}"`,
    hasPlainTitle(field) ? `title="${title}"` : `[title]="${member('titles', name)}"`,
    type !== 'text' && `type="${type}"`,
    field === label && 'expandable',
    format && `[format]="${literal(format)}"`,
    options && `[options]="${member('options', name)}"`,
    name === idField && `[editable]="${idType === 'string' ? 'isNew' : 'false'}"`,
    hasRules(field) && `[validators]="${member('validators', name)}"`,
  ];
  return tag('tl-column', attributes, '/>');
}

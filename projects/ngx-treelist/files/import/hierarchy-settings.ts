import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { ɵimportMessages, ɵinjectMessages } from 'ngx-treelist';
import type { ImportHierarchy, ImportedTree, TreeFile } from 'ngx-treelist/io';
import { HierarchyReason } from './hierarchy-reason';
import { ImportSession } from './import-session';
import { Choices, choicesOf, ImportSelect } from './select';

/** Corrects how a file says which row is under which. */
@Component({
  selector: 'tl-import-hierarchy-settings',
  imports: [HierarchyReason, ImportSelect],
  templateUrl: './hierarchy-settings.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HierarchySettings {
  readonly file = input.required<TreeFile>();
  readonly tree = input.required<ImportedTree>();

  private readonly session = inject(ImportSession);
  protected readonly messages = ɵinjectMessages(ɵimportMessages);
  /** The last choice of each kind, so that trying another kind loses nothing. */
  private readonly tried = new Map<ImportHierarchy['kind'], ImportHierarchy>();
  private triedOn = '';

  protected readonly hierarchy = computed(() => this.session.options().hierarchy ?? this.tree().hierarchy);
  protected readonly kindNames = computed(() => {
    const { parent, path, levels, outline, ...rest } = this.messages().importHierarchyKinds;
    return { parent, path, levels, outline, code: this.messages().importHierarchyCodes, ...rest };
  });
  protected readonly kinds = computed(() =>
    choicesOf(this.kindNames()).filter(([kind]) => kind !== 'nesting' || this.file().format !== 'csv'),
  );
  protected readonly columns = computed<Choices<string>>(() =>
    this.tree().fileColumns.map(({ key, title }) => [key, title]),
  );
  protected readonly columnsOrNone = computed<Choices<string | undefined>>(() => [
    [undefined, this.messages().importNone],
    ...this.columns(),
  ]);

  /** The app may have named a column by its header. */
  protected keyOf(name: string | undefined): string | undefined {
    return this.columns().find(([key, title]) => key === name || title === name)?.[0];
  }

  protected chooseKind(kind: ImportHierarchy['kind']): void {
    const keys = this.columns().map(([key]) => key);
    if (keys.join() !== this.triedOn) this.tried.clear();
    this.triedOn = keys.join();
    this.tried.set(this.hierarchy().kind, this.hierarchy());
    const offered = this.session
      .guess()
      ?.hierarchyCandidates.find(({ hierarchy }) => hierarchy.kind === kind);
    this.session.correct({
      hierarchy: this.tried.get(kind) ?? offered?.hierarchy ?? startingPoint(kind, keys),
    });
  }

  protected change(change: object): void {
    this.session.correct({ hierarchy: { ...this.hierarchy(), ...change } });
  }

  protected hasLevel(levels: readonly string[], key: string): boolean {
    return levels.some((name) => this.keyOf(name) === key);
  }

  /** The other levels keep their order and their codes. A new one goes before the first that is right of it. */
  protected toggleLevel(
    { columns, codes }: Extract<ImportHierarchy, { kind: 'levels' }>,
    toggled: string,
  ): void {
    const placeOf = (name: string): number => this.columns().findIndex(([key]) => key === this.keyOf(name));
    const levels = columns
      .map((name, at) => ({
        name,
        code: codes?.[at] && this.keyOf(codes[at]) !== toggled ? codes[at] : null,
      }))
      .filter(({ name }) => this.keyOf(name) !== toggled);
    if (levels.length === columns.length) {
      const next = levels.findIndex(({ name }) => placeOf(name) > placeOf(toggled));
      levels.splice(next < 0 ? levels.length : next, 0, { name: toggled, code: null });
    }
    this.change({ columns: levels.map(({ name }) => name), codes: codes && levels.map(({ code }) => code) });
  }
}

function startingPoint(kind: ImportHierarchy['kind'], keys: readonly string[]): ImportHierarchy {
  const [first, second = first] = keys;
  if (kind === 'none' || kind === 'nesting') return { kind };
  if (kind === 'parent') return { kind, id: first, parent: second };
  if (kind === 'path') return { kind, column: first, separator: '>' };
  return kind === 'levels' ? { kind, columns: keys.slice(0, 2) } : { kind, column: first };
}

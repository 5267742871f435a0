import { computed, Directive, effect, inject, model, untracked } from '@angular/core';
import { normalKey, RowKey } from 'ngx-treelist/core';
import { followRows } from '../../changes/follow-rows';
import { sameItems } from '../../model/column-layout';
import { Rows } from '../../model/rows';
import { usageError } from '../../shared/input-checks';
import { TreeListSelection } from '../selection/selection';
import { HeldRows } from '../server-mode/held-rows';
import { ServerReads } from '../server-mode/server-reads';
import { BY_VALUE, isFiltered, ServerSettings } from '../server-mode/server-settings';
import { entriesOf, isPlain, EMPTY_RULE, TreeListSelectionRule } from './rule';
import { RuleMarks } from './rule-marks';

/** Of a rule that the app has set, this many listed rows are looked up so that their ancestors can show them. */
const MAX_LOCATED_ROWS = 100;

/**
 * Keeps the selection of a list in server mode as a rule with exceptions, so that select-all and `cascade` cover rows
 * that are not loaded.
 *
 * @example
 * ```html
 * <tl-tree-list [serverSource]="source" selectionMode="multiple" cascade [(selectionRule)]="rule" />
 * ```
 */
@Directive({ selector: 'tl-tree-list[selectionRule]' })
export class TreeListRuleSelection {
  /** The rule that says which rows are selected. It is null while none is. */
  readonly selectionRule = model<TreeListSelectionRule | null>(null);

  private readonly rows = inject(Rows);
  private readonly selection = needed(
    inject(TreeListSelection, { optional: true, self: true }),
    'selectionMode',
  );
  private readonly settings = needed(inject(ServerSettings, { optional: true, self: true }), 'serverSource');
  private readonly rule = computed(() => this.selectionRule() ?? EMPTY_RULE);
  private readonly entries = computed(() => entriesOf(this.rule()));
  /** The rows that have an excluded row below them. */
  private readonly halfTicked = computed(() => {
    const [{ cascade, excluded }, { index }] = [this.rule(), this.rows.model()];
    const nodes = (cascade ? excluded : []).map((key) => index.find(key)).filter((node) => node > 0);
    return new Set(
      nodes.flatMap((node) => index.hierarchy.ancestorsOf(node)).map((node) => normalKey(index.keyOf(node))),
    );
  });
  private readonly filter = computed(() => {
    const query = this.settings.query();
    return isFiltered(query) ? { ...query, sort: [] } : null;
  }, BY_VALUE);

  constructor() {
    this.selection.keepers.add({
      marksFor: (rules) => new RuleMarks(this.rows.model(), this.rows.remote()!, rules, this.rule()),
      keep: (marks) => this.set((marks as RuleMarks<unknown>).rule()),
      isEmpty: () => !this.selectionRule(),
      takes: (path) => this.takes(path) && !this.halfTicked().has(normalKey(path.at(-1)!)),
      mayTakeBelow: (path) => this.mayTakeBelow(path),
      isFiltered: () => !!this.rule().query,
    });
    inject(HeldRows).alsoKept.add(() => [...this.entries().keys()]);
    for (const list of ['included', 'excluded'] as const)
      followRows(
        () => this.rule()[list],
        (keys) => this.set({ ...this.rule(), [list]: keys }),
      );
    this.mirrorKeys();

    // Only the server knows which rows another filter showed.
    effect(() => {
      const [filter, rule] = [this.filter(), this.rule()];
      if (!isPlain(rule) && !BY_VALUE.equal(filter, rule.query))
        untracked(() => this.selectionRule.set(null));
    });
    const reads = inject(ServerReads);
    effect(() => {
      const keys = this.rule().cascade && reads.isOpen() ? [...this.entries().keys()] : [];
      untracked(() => {
        for (const key of keys.filter((each) => !this.rows.itemOf(each)).slice(0, MAX_LOCATED_ROWS))
          reads.locate(key).catch(() => undefined);
      });
    });
  }

  private set(rule: Omit<TreeListSelectionRule, 'query'>): void {
    const whole = { ...rule, query: isPlain({ ...rule, query: null }) ? null : this.filter() };
    const next = rule.all || rule.included.length ? whole : null;
    if (!BY_VALUE.equal(next, this.selectionRule())) this.selectionRule.set(next);
  }

  /** Keeps `selectedKeys` either complete or empty, so that nothing mistakes a part of the selection for the whole. */
  private mirrorKeys(): void {
    const { selectedKeys, cascade } = this.selection;
    let mirrored: readonly RowKey[] = [];
    effect(() => {
      const keys = selectedKeys() ?? [];
      this.rule();
      untracked(() => {
        if (!sameItems(keys, mirrored))
          this.set({ all: false, included: keys, excluded: [], cascade: cascade() });
        mirrored = isPlain(this.rule()) ? this.rule().included : [];
        if (!sameItems(keys, mirrored)) selectedKeys.set([...mirrored]);
      });
    });
  }

  private takes(path: readonly RowKey[]): boolean {
    const { all, cascade } = this.rule();
    const entries = (cascade ? path : path.slice(-1)).map((key) => this.entries().get(normalKey(key)));
    return entries.filter((entry) => entry !== undefined).at(-1) ?? all;
  }

  private mayTakeBelow(path: readonly RowKey[]): boolean {
    const { all, cascade, included } = this.rule();
    const { index } = this.rows.model();
    const node = index.find(path.at(-1)!);
    const mayBeBelow = (key: RowKey): boolean =>
      index.find(key) < 0 || (node > 0 && index.hierarchy.contains(node, index.find(key)));
    return (cascade ? this.takes(path) : all) || included.some(mayBeBelow);
  }
}

function needed<V>(value: V | null, input: string): V {
  if (value) return value;
  throw usageError(`"selectionRule" needs "${input}" on its list.`);
}

import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChildren,
  effect,
  ElementRef,
  forwardRef,
  inject,
  input,
  OnInit,
  output,
  viewChildren,
  ViewEncapsulation,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { ControlValueAccessor, NG_VALUE_ACCESSOR, ValidatorFn, Validators } from '@angular/forms';
import { normalKey, readField, ROOT, RowKey } from 'ngx-treelist/core';
import { NodeChecks } from '../../features/node-types/node-checks';
import { NODE_BEHAVIOURS, NodeDecoration } from '../../features/node-types/node-decoration';
import type { NodeFacts, TreeViewRouter } from '../../features/node-types/node-settings';
import { Grid } from '../../grid/grid';
import { TreeListColumn } from '../../model/column';
import { ColumnBase } from '../../model/column-base';
import type { Untyped } from '../../model/column-templates';
import { DEFAULTS } from '../../model/defaults';
import { Extensions } from '../../model/extensions';
import { usageError } from '../../shared/input-checks';
import { chordOf } from '../../shared/shortcut';
import { WIDGETS, widgetsIn } from '../../shared/widgets';
import { Focus } from '../../viewport/focus';
import { TREE_BEHAVIOURS } from '../tree-list/tree-base';
import { IndexPaths } from './index-paths';
import { NodeLead } from './node-lead';
import { TreeViewNode, useMarkup } from './tree-node';
import { TreeViewNodeRef, TreeViewNodes } from './tree-view-nodes';
import { TypeAhead } from './type-ahead';

/**
 * A virtualised tree with one column. It is also a form control, whose value is the array of checked keys.
 *
 * @example
 * ```html
 * <tl-tree-view aria-label="Folders" [data]="folders" childrenField="children" textField="name" checkboxes />
 * ```
 */
@Component({
  selector: 'tl-tree-view',
  exportAs: 'tlTreeView',
  imports: [Grid, TreeListColumn],
  providers: [
    TREE_BEHAVIOURS,
    NODE_BEHAVIOURS,
    // The other defaults apply only to lists.
    {
      provide: DEFAULTS,
      useFactory: () => ({ density: inject(DEFAULTS, { optional: true, skipSelf: true })?.density }),
    },
    IndexPaths,
    NodeChecks,
    TypeAhead,
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => TreeView), multi: true },
  ],
  template: `
    <ng-content select="tl-toolbar" />
    <tl-column [field]="shownField()" [minWidth]="80" [validators]="textValidators()" />
    <div class="tl-markup"><ng-content /></div>
    <tl-grid />
  `,
  styleUrl: './tree-view.css',
  host: {
    '[class.tl-checks-locked]': 'checks.isLocked()',
    '(click)': 'handleClick($event)',
    '(focusout)': 'handleFocusOut()',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TreeView<T = Untyped> extends TreeViewNodes<T> implements ControlValueAccessor, OnInit {
  /** The field with a node's text. */
  readonly textField = input('text');
  /** Validators for the text of a node that the user renames. */
  readonly textValidators = input<readonly ValidatorFn[]>([Validators.required]);
  /** The field with a node's tooltip. */
  readonly tooltipField = input<string>();
  /** The field with the address that a node links to. */
  readonly linkField = input<string>();
  /** Where links open, unless a node or its type has a `target`. */
  readonly linkTarget = input<string>();
  /** The field with a node's address or router commands. It needs `router`. */
  readonly routeField = input<string>();
  /** Angular's `Router`. Bind it if any node has a route. */
  readonly router = input<TreeViewRouter>();
  /** Whether lines connect the nodes to their parents. */
  readonly showLines = input(false, { transform: booleanAttribute });
  /** Whether a click or Enter that selects a folder also opens or closes it. */
  readonly toggleOnSelect = input(false, { transform: booleanAttribute });
  /** Whether nodes have checkboxes. They are independent of the selection. */
  readonly checkboxes = input(false, { transform: booleanAttribute });
  /** Whether checking a node checks its branch, and a parent follows its children. */
  readonly cascadeChecks = input(false, { transform: booleanAttribute });

  protected readonly checks = inject<NodeChecks<T>>(NodeChecks);

  /** Emits when a node is selected. If several are selected at once, it emits the last. */
  readonly nodeSelect = output<TreeViewNodeRef<T>>();
  /** Emits when nodes are checked or unchecked, except when a form writes its value. */
  readonly nodeCheck = outputFromObservable(this.checks.changes);

  /** @internal */
  readonly pattern = 'tree';
  /** @internal */
  readonly declaredColumns = viewChildren<ColumnBase<T>>(ColumnBase);
  private readonly markup = contentChildren(TreeViewNode);
  private readonly usesMarkup = useMarkup(this.markup);
  protected readonly shownField = computed(() => (this.usesMarkup() ? 'text' : this.textField()));

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly stops = inject<Focus<T>>(Focus);
  private selected: readonly RowKey[] = [];
  private onTouched: () => void = () => undefined;
  private onChange: (keys: RowKey[]) => void = () => undefined;

  constructor() {
    super();
    const extensions = inject(Extensions);
    const typeAhead = inject(TypeAhead);
    // The checkbox goes before the icon, and a disabled node's keys are refused before they are used.
    extensions.treeCellParts.add(NodeLead);
    inject(NodeDecoration);
    extensions.keys.add((event) => typeAhead.handleKey(event) || this.handleKey(event));
    this.settings.links.add({ router: this.router, target: this.linkTarget });
    this.settings.describers.add((item) => this.describe(item));
    this.checks.rules.add({ isOn: this.checkboxes, cascades: this.cascadeChecks });
    this.checks.changes.subscribe(({ keys }) => this.onChange(keys));
    effect(() => (this.selected = this.selection?.selectedKeys() ?? []));
  }

  ngOnInit(): void {
    this.selection?.selectedKeys.subscribe((keys) => {
      const old = new Set(this.selected.map(normalKey));
      this.selected = keys;
      const node = this.nodes.nodeOf(keys.filter((key) => !old.has(normalKey(key))).at(-1) ?? null);
      if (node > ROOT) this.nodeSelect.emit(this.refOf(node));
    });
  }

  /** Returns the keys of the checked nodes. */
  getChecked(): RowKey[] {
    return [...this.checks.keys()];
  }

  /** Checks or unchecks these nodes, and leaves the others as they are. */
  setChecked(keys: readonly RowKey[], isChecked = true): void {
    this.checks.set(
      keys.map((key) => this.nodeOrThrow(key)),
      isChecked,
    );
  }

  /** Unchecks every node. */
  clearChecked(): void {
    this.checks.replace([]);
  }

  /** For Angular's forms. */
  writeValue(keys: unknown): void {
    if (keys != null && !Array.isArray(keys))
      throw usageError('The value of a tl-tree-view must be an array of the checked keys, or null.');
    this.checks.write(keys ?? []);
  }

  /** For Angular's forms. */
  registerOnChange(onChange: (keys: RowKey[]) => void): void {
    this.onChange = onChange;
  }

  /** For Angular's forms. */
  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  /** For Angular's forms. */
  setDisabledState(isDisabled: boolean): void {
    this.checks.isLocked.set(isDisabled);
  }

  protected handleClick(event: MouseEvent): void {
    const target = event.target as Element;
    const { row } = this.stops.locate(target);
    if (!row) return;
    if (target.closest('.tl-node-check')) return this.checks.toggle(row.key);
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    const isLink = !!target.closest('a[href]');
    if (isLink && this.selects()) this.selection!.choose(row.key, { only: true });
    const isOnNode = isLink || !target.closest(`${WIDGETS}, .tl-toggle, .tl-edited`);
    // The second click of a double click would undo the first.
    if (this.toggleOnSelect() && isOnNode && row.hasChildren && event.detail < 2) this.opener.toggle(row.key);
  }

  protected handleFocusOut(): void {
    // Redrawn rows lose the focus and get it back at once.
    setTimeout(() => this.host.matches(':focus-within') || this.onTouched());
  }

  private selects(): boolean {
    return (this.selection?.selectionMode() ?? 'none') !== 'none';
  }

  private handleKey(event: KeyboardEvent): boolean {
    const { key } = this.stops.stop();
    const chord = chordOf(event);
    if (key === null) return false;
    if (chord === 'Enter' && this.selects()) {
      this.selection!.choose(key, { only: true });
      // The grid goes on to follow the node's link, or else to toggle it.
      return !this.toggleOnSelect() && !widgetsIn(event.target as Element).length;
    }
    if (chord !== ' ' || event.shiftKey) return false;
    if (this.checks.stateOf(this.nodes.nodeOf(key)) === null) return false;
    this.checks.toggle(key);
    return true;
  }

  private describe(item: T): NodeFacts {
    if (!this.tooltipField() && !this.linkField() && !this.routeField()) return {};
    const read = (field: string | undefined): Untyped => (field ? readField(item, field) : undefined);
    const [tooltip, link, route] = [this.tooltipField(), this.linkField(), this.routeField()].map(read);
    return { options: { tooltip, link, route } };
  }
}

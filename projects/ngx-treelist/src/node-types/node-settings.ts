import { computed, inject, Injectable, Signal, signal, TemplateRef } from '@angular/core';
import { NodeId, ROOT, RowKey } from 'ngx-treelist/core';
import type { RowView } from '../rows/row-view';
import { Rows } from '../rows/rows';
import { Extensions, Registry } from '../tree-list/extensions';
import { merged, TreeListNodeOptions } from './node-options';

/** What one feature knows about a node. */
export interface NodeFacts {
  readonly type?: string | null;
  readonly options?: TreeListNodeOptions | null;
}

/** What a tree view needs of Angular's `Router`, which the library itself does not depend on. */
export interface TreeViewRouter {
  createUrlTree(commands: unknown[]): { toString(): string };
  navigateByUrl(url: string): unknown;
}

/** Works out each node's options from the tree's, its type's and its own. */
@Injectable()
export class NodeSettings<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly extensions = inject<Extensions<T>>(Extensions);
  /** Always the same object. Sorting asks for options while the `model` signal is being computed. */
  private readonly tree = this.rows.tree;

  readonly types = signal<Readonly<Record<string, TreeListNodeOptions>>>({});
  readonly defaults = signal<TreeListNodeOptions | undefined>(undefined);
  readonly describers = new Registry<(item: T) => NodeFacts>();
  /** Speaks alone for rows that are not the app's own, which the app's functions would not understand. */
  describeForeign: (item: T) => NodeFacts | undefined = () => undefined;
  readonly templates = new Registry<{ type: Signal<string>; template: TemplateRef<unknown> }>();
  readonly tooltipTemplates = new Registry<TemplateRef<unknown>>();
  readonly hoveredKey = signal<RowKey | null>(null);
  linkTarget: () => string | undefined = () => undefined;
  /** Set by the features through which a node may be disabled or lose its checkbox. */
  hasRules = false;
  router: () => TreeViewRouter | undefined = () => undefined;

  private readonly templatesByType = computed(
    () => new Map(this.templates.all().map(({ type, template }) => [type(), { template }])),
  );
  private readonly inherits = computed(() =>
    [this.defaults(), ...Object.values(this.types())].some((options) => options?.childType),
  );

  ofRow({ node, item }: RowView<T>): TreeListNodeOptions {
    this.rows.model();
    return node > ROOT ? this.resolve(item, node) : {};
  }

  ofNode(node: NodeId): TreeListNodeOptions {
    return node > ROOT ? this.resolve(this.tree.index.items[node], node) : {};
  }

  ofItem(item: T): TreeListNodeOptions {
    return this.resolve(item, this.nodeOf(item));
  }

  /** Asked of every node by select-all and by a cascade, so a tree with no rules answers at once. */
  refuses(item: T, test: (options: TreeListNodeOptions) => unknown): boolean {
    return (this.hasRules || !!this.rows.declared()) && !!test(this.ofItem(item));
  }

  hasLoadedChildren(item: T): boolean {
    return this.tree.index.hierarchy.childCount(this.nodeOf(item)) > 0;
  }

  isSelected(row: RowView<T>): boolean {
    return !!this.extensions.selectedStates.all().at(-1)?.(row);
  }

  private nodeOf(item: T): NodeId {
    const { index } = this.tree;
    return index.find(index.shape.idOf(item));
  }

  private resolve(item: T, node: NodeId): TreeListNodeOptions {
    const { index } = this.tree;
    const facts = this.factsOf(item);
    const line = [facts];
    const mayInherit = node > ROOT && !facts.type && this.hasRules;
    // Up to the nearest ancestor that names its type, then down again through each `childType`.
    for (let above = mayInherit ? index.parentOf(node) : ROOT; above > ROOT; above = index.parentOf(above)) {
      line.push(this.factsOf(index.items[above]));
      if (line.at(-1)!.type || !this.inherits()) break;
    }
    let options: TreeListNodeOptions = {};
    for (const { type: named, options: own } of line.reverse()) {
      const type = named || options.childType || '';
      const [templates, types] = [this.templatesByType(), this.types()];
      const ofType = Object.hasOwn(types, type) ? types[type] : null;
      options = merged([templates.get(''), this.defaults(), type ? templates.get(type) : null, ofType, own]);
    }
    return options;
  }

  private factsOf(item: T): NodeFacts {
    const foreign = this.describeForeign(item);
    if (foreign) return foreign;
    const all = this.describers.all().map((describe) => describe(item));
    return { type: all.find(({ type }) => type)?.type, options: merged(all.map(({ options }) => options)) };
  }
}

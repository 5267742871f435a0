import { computed, inject, Injectable, Signal, signal, TemplateRef } from '@angular/core';
import { NodeId, ROOT, RowKey } from 'ngx-treelist/core';
import { Extensions } from '../../model/extensions';
import type { RowView } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { Registry } from '../../shared/registry';
import { merged, TreeListNodeOptions } from './node-options';

/** What one feature knows about a node. */
export interface NodeFacts {
  readonly type?: string | null;
  readonly options?: TreeListNodeOptions | null;
}

/** The part of Angular's `Router` that a tree view uses. Pass the `Router` itself. */
export interface TreeViewRouter {
  /** Turns a node's `route` commands into an address. */
  createUrlTree(commands: unknown[]): { toString(): string };
  /** Navigates to an address when the user follows a node's link. */
  navigateByUrl(url: string): unknown;
}

/** Works out each node's options from the tree's, its type's and its own. */
@Injectable()
export class NodeSettings<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly extensions = inject<Extensions<T>>(Extensions);
  /** Always the same object. Sorting asks for options while the model is being changed. */
  private readonly tree = this.rows.tree;

  readonly types = signal<Readonly<Record<string, TreeListNodeOptions>>>({});
  readonly defaults = signal<TreeListNodeOptions | undefined>(undefined);
  readonly describers = new Registry<(item: T) => NodeFacts>();
  /** These replace `describers` for rows that are not the app's own, which the app's functions would not understand. */
  readonly foreignDescribers = new Registry<(item: T) => NodeFacts | undefined>();
  readonly templates = new Registry<{ type: Signal<string>; template: TemplateRef<unknown> }>();
  readonly tooltipTemplates = new Registry<TemplateRef<unknown>>();
  readonly hoveredKey = signal<RowKey | null>(null);
  readonly links = new Registry<{ router(): TreeViewRouter | undefined; target(): string | undefined }>();
  /** Whether a feature gives nodes options of their own, which may disable them or take their checkbox. */
  readonly ownOptions = new Registry<() => boolean>();

  /** Each type's options over the tree's. Those of a node with no known type are under the empty name. */
  private readonly byType = computed(() => {
    const templates = new Map(this.templates.all().map(({ type, template }) => [type(), { template }]));
    const types = new Map(Object.entries(this.types()));
    const base = merged([templates.get(''), this.defaults()]);
    const names = [...templates.keys(), ...types.keys()];
    return new Map(names.map((name) => [name, merged([base, templates.get(name), types.get(name)])])).set(
      '',
      base,
    );
  });
  private readonly inherits = computed(() => [...this.byType().values()].some(({ childType }) => childType));
  private readonly mayRefuse = computed(
    () =>
      this.ownOptions.all().some((areGiven) => areGiven()) ||
      [...this.byType().values()].some(({ disabled, checkable }) => disabled || checkable === false),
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

  /** Select-all and cascades call this for every node, so it returns early if no option could refuse. */
  refuses(item: T, test: (options: TreeListNodeOptions) => unknown): boolean {
    return this.mayRefuse() && !!test(this.ofItem(item));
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
    const { type, options } = this.factsOf(item);
    const ofType = this.ofType(type || this.inheritedType(node));
    return options ? merged([ofType, options]) : ofType;
  }

  private ofType(name: string | null | undefined): TreeListNodeOptions {
    return this.byType().get(String(name ?? '')) ?? this.byType().get('')!;
  }

  /** Walks up to the nearest ancestor that names its type, and then down again through each `childType`. */
  private inheritedType(node: NodeId): string | undefined {
    const { index } = this.tree;
    const line: NodeFacts[] = [];
    for (let above = node > ROOT ? index.parentOf(node) : ROOT; above > ROOT; above = index.parentOf(above)) {
      line.push(this.factsOf(index.items[above]));
      if (line.at(-1)!.type || !this.inherits()) break;
    }
    return line.reduceRight<string | undefined>(
      (inherited, { type, options }) => options?.childType ?? this.ofType(type || inherited).childType,
      undefined,
    );
  }

  private factsOf(item: T): NodeFacts {
    const foreign = this.foreignDescribers.last()?.(item);
    if (foreign) return foreign;
    let [type, options]: [NodeFacts['type'], NodeFacts['options']] = [null, null];
    for (const describe of this.describers.all()) {
      const facts = describe(item);
      type ||= facts.type;
      if (facts.options) options = options ? merged([options, facts.options]) : facts.options;
    }
    return { type, options };
  }
}

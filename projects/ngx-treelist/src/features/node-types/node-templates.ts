import { Directive, inject, input, TemplateRef } from '@angular/core';
import type { RowsHint, TreeListCellContext, Untyped } from '../../model/column-templates';
import { injectFromList } from '../../model/owning-list';
import { usageError } from '../../shared/input-checks';
import { NodeSettings } from './node-settings';

function injectSettings(template: string): NodeSettings<unknown> {
  const settings = inject(NodeSettings, { optional: true });
  if (settings) return settings;
  throw usageError(`${template} belongs in a tl-tree-view, or in a tl-tree-list that has "nodeTypes".`);
}

/**
 * Marks the template for the nodes of one type. Without a type, it is the template for all nodes.
 *
 * @example
 * ```html
 * <tl-tree-view [data]="music" [nodeTypes]="types">
 *   <ng-template tlNode="track" let-track>{{ track.text }} ({{ track.length }})</ng-template>
 * </tl-tree-view>
 * ```
 */
@Directive({ selector: 'ng-template[tlNode]' })
export class TreeListNodeTemplate<T = Untyped> {
  /** The name of the node type. Leave it empty for all nodes. */
  readonly tlNode = input('');
  /** Bind the rows here to give the template's row its type. The value is not used otherwise. */
  readonly tlNodeOf = input<RowsHint<T>>();

  constructor() {
    const template = inject(TemplateRef);
    injectFromList(() => injectSettings('tlNode').templates.add({ type: this.tlNode, template }));
  }

  static ngTemplateContextGuard<T>(
    _: TreeListNodeTemplate<T>,
    context: unknown,
  ): context is TreeListCellContext<T> {
    return !!context;
  }
}

/**
 * Marks the template for the tooltips of nodes that have no `tooltip` option.
 *
 * @example
 * ```html
 * <ng-template tlNodeTooltip let-node><b>{{ node.text }}</b> {{ node.year }}</ng-template>
 * ```
 */
@Directive({ selector: 'ng-template[tlNodeTooltip]' })
export class TreeListNodeTooltip<T = Untyped> {
  /** Bind the rows here to give the template's row its type. The value is not used otherwise. */
  readonly tlNodeTooltip = input<RowsHint<T>>();

  constructor() {
    const template = inject(TemplateRef);
    injectFromList(() => injectSettings('tlNodeTooltip').tooltipTemplates.add(template));
  }

  static ngTemplateContextGuard<T>(
    _: TreeListNodeTooltip<T>,
    context: unknown,
  ): context is TreeListCellContext<T> {
    return !!context;
  }
}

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

/** Marks the template for the nodes of a type or, without one, for all nodes. */
@Directive({ selector: 'ng-template[tlNode]' })
export class TreeListNodeTemplate<T = Untyped> {
  /** The name of the type. */
  readonly tlNode = input('');
  /** Bind the rows to have `let-item` typed. */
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

/** Marks the template for the tooltips of the nodes that have no plain one. */
@Directive({ selector: 'ng-template[tlNodeTooltip]' })
export class TreeListNodeTooltip<T = Untyped> {
  /** Bind the rows to have `let-item` typed. */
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

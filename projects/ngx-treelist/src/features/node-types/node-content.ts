import { Location, NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, Injector, input } from '@angular/core';
import { safeHref } from '../../grid/cell-view';
import type { TreeListColumn } from '../../model/column';
import type { TreeListCellContext } from '../../model/column-templates';
import { Query } from '../../model/query';
import type { RowView } from '../../model/row-view';
import { usageError } from '../../shared/input-checks';
import { MarkedText } from '../../shared/marked-text';
import { TemplateSlot } from '../../shared/template-slot';
import { NodeSettings } from './node-settings';

export function contextOf<T>(row: RowView<T>, column: TreeListColumn<T>): TreeListCellContext<T> {
  const { item, key, level, expanded } = row;
  const value = column.read()(item);
  return { $implicit: item, key, value, text: column.textOf(value), level, expanded };
}

/** The text of a node that has a template or is a link. */
@Component({
  selector: 'tl-node-content',
  imports: [MarkedText, NgTemplateOutlet, TemplateSlot],
  template: `
    @if (href(); as href) {
      <a
        class="tl-text"
        tabindex="-1"
        rel="noopener"
        [href]="href"
        [attr.target]="target()"
        (click)="follow($event)"
        ><ng-container *ngTemplateOutlet="content"
      /></a>
    } @else if (options().template) {
      <ng-container *ngTemplateOutlet="content" />
    } @else {
      <span class="tl-text"><ng-container *ngTemplateOutlet="content" /></span>
    }
    <ng-template #content>
      @if (options().template; as template) {
        <ng-container [tlSlot]="template" [context]="context()" [key]="row().key" />
      } @else {
        <span [tlMarkedText]="parts()"></span>
      }
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NodeContent<T> {
  readonly row = input.required<RowView<T>>();
  readonly column = input.required<TreeListColumn<T>>();

  private readonly settings = inject<NodeSettings<T>>(NodeSettings);
  private readonly query = inject(Query);
  private readonly injector = inject(Injector);

  protected readonly options = computed(() => this.settings.ofRow(this.row()));
  protected readonly target = computed(() => this.options().target ?? this.settings.links.last()?.target());
  protected readonly context = computed(() => contextOf(this.row(), this.column()));
  protected readonly parts = computed(() => {
    const [{ text }, highlight] = [this.context(), this.query.highlight()];
    return highlight ? text.split(highlight) : [text];
  });
  private readonly routeUrl = computed(() => {
    const [{ route }, router] = [this.options(), this.settings.links.last()?.router()];
    if (!route) return null;
    if (!router) throw usageError('A node has a "route", which needs a tl-tree-view with [router]="router".');
    return typeof route === 'string' ? route : router.createUrlTree([...route]).toString();
  });
  protected readonly href = computed(() => {
    const [{ link, disabled }, url] = [this.options(), this.routeUrl()];
    if (disabled) return null;
    return safeHref(url === null ? link : this.injector.get(Location).prepareExternalUrl(url));
  });

  /** A click that asks for another tab or window is left to the browser. */
  protected follow(event: MouseEvent): void {
    const [url, target] = [this.routeUrl(), this.target() || '_self'];
    const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (url === null || isModified || target !== '_self') return;
    event.preventDefault();
    this.settings.links.last()!.router()!.navigateByUrl(url);
  }
}

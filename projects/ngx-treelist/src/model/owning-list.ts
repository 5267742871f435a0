import {
  afterNextRender,
  DestroyableInjector,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  Injectable,
  Injector,
  Provider,
  runInInjectionContext,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { Registry } from '../shared/registry';
import { RowContext } from './row-context';
import { InputsHolder } from './tree-list-inputs';

interface ProjectedPart {
  readonly node: Node;
  list: Injector | null;
  moveTo(list: Injector | null): void;
}

/** Columns, buttons and templates that were declared outside any list, and that a wrapper may project into one. */
@Injectable({ providedIn: 'root' })
class ProjectedParts extends Registry<ProjectedPart> {}

/**
 * Calls `create` in the injection context of the list that the caller is part of. A part that a wrapper projects exists
 * before that list and cannot inject it, so its result is undefined until the list has found it among its elements.
 */
export function injectFromList<V>(create: () => V, providers: Provider[] = []): Signal<V | undefined> {
  const result = signal<V | undefined>(undefined);
  let scope: DestroyableInjector | undefined;
  const join = (list: Injector | null): void => {
    scope?.destroy();
    scope = list ? Injector.create({ parent: list, providers }) : undefined;
    result.set(scope && runInInjectionContext(scope, create));
  };
  inject(DestroyRef).onDestroy(() => scope?.destroy());

  // In a row's template, the list that can be injected is the row's, and the part is meant for one inside that row.
  if (inject(InputsHolder, { optional: true }) && !inject(RowContext, { optional: true })) {
    join(inject(Injector));
    return result;
  }
  const part: ProjectedPart = {
    node: inject<ElementRef<Node>>(ElementRef).nativeElement,
    list: null,
    moveTo: (list) => join((part.list = list)),
  };
  inject(ProjectedParts).add(part);
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    afterNextRender(() => {
      if (part.node.isConnected && !listElementOf(part.node))
        console.warn('ngx-treelist: This belongs inside a tl-tree-list, or a wrapper of one.', part.node);
    });
  }
  return result;
}

/** Takes in the parts that are projected into the caller's list, and again when `markupVersion` changes. */
export function adoptProjectedParts(markupVersion: Signal<number>): void {
  const [parts, list] = [inject(ProjectedParts), inject(Injector)];
  const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  const sortOut = (isOwn: (part: ProjectedPart) => boolean): void => {
    for (const part of parts.all()) {
      if (isOwn(part) !== (part.list === list)) part.moveTo(part.list === list ? null : list);
    }
  };
  effect(() => {
    parts.all();
    markupVersion();
    untracked(() => sortOut(({ node }) => listElementOf(node) === host));
  });
  inject(DestroyRef).onDestroy(() => sortOut(() => false));
}

function listElementOf(node: Node): Element | null | undefined {
  return node.parentElement?.closest('.tl-root');
}

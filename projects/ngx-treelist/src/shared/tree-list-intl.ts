import {
  computed,
  inject,
  Injectable,
  InjectionToken,
  LOCALE_ID,
  Provider,
  Signal,
  signal,
} from '@angular/core';
import type { TreeListMessages } from './texts/messages';

const INITIAL_MESSAGES = new InjectionToken<Partial<TreeListMessages>>('TreeListMessages');

/** Holds the locale and the texts for the lists below its injector. Set its signals to change either at run time. */
@Injectable({ providedIn: 'root' })
export class TreeListIntl {
  /** The locale for formats, editors and sorting. It starts as `LOCALE_ID`. */
  readonly locale = signal(inject(LOCALE_ID));
  /** The texts that replace the English ones. */
  readonly messages = signal(inject(INITIAL_MESSAGES, { optional: true }) ?? {});
}

/**
 * Gives the lists below this injector their own `TreeListIntl`, starting with these texts.
 *
 * @example
 * ```ts
 * providers: [provideTreeListIntl({ ...TREE_LIST_DE, empty: 'Noch keine Teile' })];
 * ```
 */
export function provideTreeListIntl(messages: Partial<TreeListMessages> = {}): Provider[] {
  return [TreeListIntl, { provide: INITIAL_MESSAGES, useValue: messages }];
}

/** A feature's texts. Each feature brings its own English, so an app bundles only those that it uses. */
export function injectMessages<M extends object>(english: M): Signal<M> {
  const { messages } = inject(TreeListIntl);
  return computed(() => ({ ...english, ...messages() }));
}

import { inject, Injector, runInInjectionContext, untracked } from '@angular/core';
import { InputsHolder } from './tree-list-inputs';

const servicesByList = new WeakMap<Injector, Map<unknown, unknown>>();

/**
 * The list's one instance of a service that only optional features need. It is made when the first of them asks, since
 * a provider on the list would put it into every app's bundle.
 */
export function injectListService<S>(type: new () => S): S {
  const { injector } = inject(InputsHolder);
  if (!servicesByList.has(injector)) servicesByList.set(injector, new Map());
  const services = servicesByList.get(injector)!;
  if (!services.has(type))
    services.set(
      type,
      untracked(() => runInInjectionContext(injector, () => new type())),
    );
  return services.get(type) as S;
}

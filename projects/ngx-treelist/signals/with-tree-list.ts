import { computed, Signal, untracked } from '@angular/core';
import {
  EmptyFeatureResult,
  patchState,
  signalStoreFeature,
  SignalStoreFeature,
  withProps,
  withState,
  WritableStateSource,
} from '@ngrx/signals';
import {
  answerRequests,
  createActions,
  createFeatureReducer,
  fieldsOf,
  review,
  Reviewer,
  StoreLink,
  StoreRows,
  TreeListAction,
  TreeListActions,
  TreeListFeatureConfig,
  TreeListFeatureState,
  TreeListRequestKind,
  TreeListView,
} from 'ngx-treelist/store-core';
import type { Observable, Unsubscribable } from 'rxjs';
import { actionBus, links } from './action-bus';

/**
 * The settings of `withTreeList`.
 *
 * @interface
 */
export type TreeListSignalConfig<T> = Pick<
  TreeListFeatureConfig<T>,
  'fields' | 'pathSeparator' | 'dataSource' | 'optimistic' | 'timeout'
>;

/** The properties that `withTreeList` adds to a store, in addition to the signals of `TreeListFeatureState`. */
export interface TreeListSignalProps<T> {
  /** The store's action creators. They are the same as those of an `@ngrx/store` feature. */
  readonly actions: TreeListActions<T>;
  /** Emits every action of this store, after the state has been updated for it. */
  readonly actions$: Observable<TreeListAction>;
  /** Whether the rows are being loaded. */
  readonly loading: Signal<boolean>;
  /** The keys of the selected rows. */
  readonly selection: Signal<NonNullable<TreeListView['selection']>>;
}

/** The methods that `withTreeList` adds to a store. */
export interface TreeListSignalMethods<T> {
  /** Loads the rows again. */
  load(): void;
  /** Dispatches an action made by one of `actions`, such as `addRow` or `viewChanged`. */
  dispatch(action: TreeListAction): void;
  /**
   * Makes requests of the given kinds wait until `reviewer` has approved, amended or vetoed them. Unsubscribe to stop.
   */
  review(kinds: TreeListRequestKind | readonly TreeListRequestKind[], reviewer: Reviewer<T>): Unsubscribable;
}

let storeCount = 0;

/**
 * Gives a signal store a list's rows and view, and saves the list's changes through a data source.
 *
 * @example
 * ```ts
 * import { inject } from '@angular/core';
 * import { signalStore } from '@ngrx/signals';
 * import { withTreeList } from 'ngx-treelist/signals';
 *
 * const PartStore = signalStore(
 *   withTreeList<Part>({ fields: { parentId: 'parentId' }, dataSource: () => inject(PartApi) }),
 * );
 * ```
 */
export function withTreeList<T>(config: TreeListSignalConfig<T> = {}): SignalStoreFeature<
  EmptyFeatureResult,
  {
    state: Required<TreeListFeatureState<T>>;
    props: TreeListSignalProps<T> & TreeListSignalMethods<T>;
    methods: EmptyFeatureResult['methods'];
  }
> {
  type State = Required<TreeListFeatureState<T>>;
  // A signal store accepts only the state keys that it was created with.
  const initial: State = {
    rows: [],
    status: 'idle',
    loadError: null,
    pending: [],
    errors: [],
    view: {},
    failures: [],
    unconfirmed: [],
  };

  return signalStoreFeature(
    withState(initial),
    withProps((store): TreeListSignalProps<T> & TreeListSignalMethods<T> => {
      const signals = store as unknown as Record<string, Signal<unknown>>;
      const state = computed(
        () => Object.fromEntries(Object.keys(initial).map((part) => [part, signals[part]()])) as State,
      );
      const link = linkTo(config, store, state);
      const { actions, actions$, dispatch } = link;
      links.set(actions, link);
      return {
        actions,
        actions$,
        dispatch,
        loading: computed(() => state().status === 'loading'),
        selection: computed(() => state().view.selection ?? []),
        load: () => dispatch(actions.load()),
        review: (kinds, reviewer) => review(actions, actions$, [kinds].flat(), reviewer).subscribe(dispatch),
      };
    }),
  );
}

function linkTo<T>(
  config: TreeListSignalConfig<T>,
  store: WritableStateSource<Required<TreeListFeatureState<T>>>,
  state: Signal<TreeListFeatureState<T>>,
): StoreLink<T> {
  const name = `tree list ${++storeCount}`;
  const storeRows = new StoreRows<T>(fieldsOf(config));
  const actions = createActions<T>(name, (type) =>
    Object.assign((props?: object) => ({ ...props, type }), { type }),
  );
  const reducer = createFeatureReducer(actions, storeRows);
  const bus = actionBus<T>((action) => untracked(() => patchState(store, reducer(state(), action))));
  const link = { name, fields: storeRows.fields, optimistic: config.optimistic, actions, state, ...bus };
  // Never unsubscribed, because that would cancel running saves when a component's own store is destroyed.
  answerRequests(config, link, storeRows).subscribe(bus.dispatch);
  return link;
}

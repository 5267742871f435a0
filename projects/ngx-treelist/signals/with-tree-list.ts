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

/** The settings of `withTreeList`. */
export type TreeListSignalConfig<T> = Pick<
  TreeListFeatureConfig<T>,
  'fields' | 'pathSeparator' | 'dataSource' | 'optimistic' | 'timeout'
>;

/** What `withTreeList` adds to a store, beside the parts of `TreeListFeatureState`. */
export interface TreeListSignalProps<T> {
  /** The same action creators as a feature of `@ngrx/store` has. */
  readonly actions: TreeListActions<T>;
  /** Every action of this store, once its state has taken it in. */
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
  /** Takes one of `actions`, such as `addRow` or `viewChanged`. */
  dispatch(action: TreeListAction): void;
  /** Holds requests until `reviewer` has let them pass, amended them or vetoed them. */
  review(kinds: TreeListRequestKind | readonly TreeListRequestKind[], reviewer: Reviewer<T>): Unsubscribable;
}

let storeCount = 0;

/**
 * Gives a signal store a list's rows and view, and saves the list's changes through a data source.
 *
 * @example
 * const PartStore = signalStore(withTreeList<Part>({ fields: { parentId: 'parentId' }, dataSource: () => inject(PartApi) }));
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
  // A signal store takes no state that it did not start with.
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
  // Never unsubscribed, since that would cancel the saves that are out when a component's own store goes.
  answerRequests(config, link, storeRows).subscribe(bus.dispatch);
  return link;
}
